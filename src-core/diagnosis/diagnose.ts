import { isPassive } from '../devices/filter';
import { largestBy } from '../numerics/lists';
import type { Site } from '../solver/site';
import { SUPPLY, type Option } from '../project/project';
import { backFedBuses } from './back-fed';
import { resonancesAt } from './study/scan';
import { studyCase, type StudyCase } from './study/study-case';
import { bankSteps } from './bank-steps';
import type { Diagnosis, ScenarioIndices } from './diagnosis-result';
import { filterName } from './filter-names';
import { deadBusFindings, indexFindings } from './index-findings';
import { scenarioIndices } from './indices';
import { plausibilityWarnings, stepWarnings } from './plausibility';
import { bankCurrentFindings, resonanceFindings, stepFindings } from './resonance-findings';
import { bySeverity } from './severity';
import { sourceFindings } from './source-findings';
import { inParts, part } from '../messages/progress';

const mostDistorted = ({ buses }: ScenarioIndices): { bus: string; thdPercent: number } =>
  largestBy(buses, (row) => row.thdPercent)!;

/** The zero sequence resonates only where something capacitive conducts in it. */
function resonancesOf(study: StudyCase, indices: ScenarioIndices): Diagnosis['resonances'] {
  const banks = study.filters.filter(isPassive);
  const cablesHaveCapacitance = study.site.project.cables.some((cable) => cable.cNfPerKm > 0);
  const sequences = [
    ...(cablesHaveCapacitance || banks.length > 0 ? ([1] as const) : []),
    ...(cablesHaveCapacitance || banks.some((bank) => bank.wires === 4) ? ([0] as const) : []),
  ];
  const buses = [...new Set([...banks.map((bank) => bank.bus), mostDistorted(indices).bus])];
  return inParts(buses, (bus) =>
    sequences.flatMap((sequence) =>
      resonancesAt(study, bus, sequence).map((each) => ({
        ...each,
        scenario: study.scenario,
        bus,
        sequence,
      })),
    ),
  ).flat();
}

/** Why an option's site is distorted, over all its scenarios, with exact parts. */
export function diagnose(site: Site, option: Option, tddLimitPercent: number): Diagnosis {
  const { project } = site;
  const studies = project.scenarios.map(({ id }) => studyCase(site, option, id));
  const solutions = studies.map((study) => study.solution);
  const indices = solutions.map((solution) => scenarioIndices(site, solution));
  const inUse = indices.map((each, at) => {
    const backFed = backFedBuses(project, project.scenarios[at]);
    return { ...each, buses: each.buses.filter(({ bus }) => !backFed.has(bus)) };
  });
  const resonances = part(0.5, () => inParts(studies, (study, at) => resonancesOf(study, inUse[at]))).flat();
  const steps = part(0.8, () => bankSteps(site, option));
  const worstAt = largestBy(indices.keys(), (at) => mostDistorted(inUse[at]).thdPercent)!;
  const worstBus = mostDistorted(inUse[worstAt]).bus;

  const aboutResonances = resonanceFindings(studies, resonances);
  const findings = [
    ...aboutResonances,
    ...sourceFindings(studies[worstAt], worstBus),
    ...bankCurrentFindings(project, studies),
    ...steps.flatMap((bank) => stepFindings(project, filterName(project, option, bank.filter), bank)),
    ...indexFindings(project, inUse, tddLimitPercent),
    ...solutions.flatMap((solution) => deadBusFindings(project, solution)),
  ].sort(bySeverity);

  const harmful = aboutResonances.find((finding) => finding.severity !== 'info');
  const scenario = harmful?.scenario ?? studies[worstAt].scenario;
  const pccIsOn = solutions.some(
    (each) => each.scenario === scenario && each.branches.has(project.limits.pcc),
  );
  return {
    option: option.id,
    findings,
    warnings: [
      ...plausibilityWarnings(site, option, solutions),
      ...steps.flatMap((bank) => stepWarnings(filterName(project, option, bank.filter), bank)),
    ],
    indices,
    resonances,
    bankSteps: steps,
    focus: { scenario, bus: harmful?.bus ?? worstBus, branch: pccIsOn ? project.limits.pcc : SUPPLY },
  };
}

import { say, type Phrase } from '../messages/phrase';
import { decimalsOf } from '../messages/quantity';
import type { Site } from '../solver/site';
import type { Solution } from '../solver/solution';
import type { Project } from '../project/project';
import type { BranchIndices, Finding, ScenarioIndices } from './diagnosis-result';
import { branchName, inScenario } from './naming';
import { nameIn } from '../project/names';
import { gradeAbove, largestBy, shareOfCapacity } from './severity';

/** Brazil's reference, and about where most tariffs start to charge. */
const USUAL_POWER_FACTOR = 0.92;
const MOST_BUSES_NAMED = 6;
const NEAR_CAPACITY = 0.9;
const NOTABLE_CAPACITY_PERCENT = 97;

type BranchRow = BranchIndices & { scenario: string; when: Phrase };

const shown = (value: number): number => Number(value.toFixed(decimalsOf(value, 'measure')));
const placeOf = ({ scenario, bus, branch }: BranchRow): Partial<Finding> => ({ scenario, bus, branch });

function pccFindings(site: Site, rows: BranchRow[], limit: number): Finding[] {
  const { project } = site;
  const findings: Finding[] = [];
  const powerFactors = (row: BranchRow) => ({
    displacement: row.displacementPowerFactor,
    truePowerFactor: row.truePowerFactor,
    when: row.when,
  });

  const distorted = largestBy(rows, (row) => row.tddPercent);
  if (distorted && distorted.tddPercent >= 0.05) {
    const { tddPercent: tdd, thdPercent: thd, when } = distorted;
    findings.push({
      severity: gradeAbove(tdd, limit, Infinity),
      message:
        tdd > limit
          ? say('finding:currentOverLimit', { tdd, thd, when, limit })
          : say('finding:currentDistortion', { tdd, thd, when }),
      ...placeOf(distorted),
    });
  }

  const lagging = largestBy(
    rows.filter((row) => !row.leading),
    (row) => -row.displacementPowerFactor,
  );
  const lossOf = (row: BranchRow): number => row.displacementPowerFactor - row.truePowerFactor;
  const spoiled = largestBy(rows, lossOf);
  if (lagging && lagging.displacementPowerFactor < (project.limits.minPowerFactor ?? USUAL_POWER_FACTOR))
    findings.push({
      severity: 'caution',
      message: say('finding:lowPowerFactor', powerFactors(lagging)),
      ...placeOf(lagging),
    });
  else if (spoiled && lossOf(spoiled) >= 0.02)
    findings.push({
      severity: 'info',
      message: say('finding:distortionPowerFactor', powerFactors(spoiled)),
      ...placeOf(spoiled),
    });

  const leading = largestBy(
    rows.filter((row) => row.leading),
    (row) => -row.kvar,
  );
  if (leading)
    findings.push({
      severity: project.limits.allowLeading ? 'info' : 'caution',
      message: say('finding:leading', { ...powerFactors(leading), kvar: shown(-leading.kvar) }),
      ...placeOf(leading),
    });
  return findings;
}

function neutralFindings(project: Project, rows: BranchRow[]): Finding[] {
  const percentOfPhase = (row: BranchRow): number => (row.rmsA > 0 ? (100 * row.neutralA) / row.rmsA : 0);
  const heavy = rows.filter((row) => percentOfPhase(row) > 30);
  const overPhase = heavy.filter((row) => percentOfPhase(row) > 100);
  const row = largestBy(overPhase.length > 0 ? overPhase : heavy, ({ neutralA }) => neutralA);
  if (!row) return [];
  const percent = percentOfPhase(row);
  const branch = branchName(project, row.branch);
  const message = say('finding:neutralCurrent', {
    branch,
    amps: shown(row.neutralA),
    percent,
    when: row.when,
  });
  return [{ severity: gradeAbove(percent, 50, 100), message, ...placeOf(row) }];
}

/** Every transformer near its derated capacity; if none is, the nearest of those that are notably derated. */
function deratingFindings(project: Project, rows: BranchRow[]): Finding[] {
  const hottest = new Map<string, Finding & { share: number }>();
  for (const row of rows) {
    if (!row.transformer) continue;
    const share = shareOfCapacity(row.transformer);
    if (share <= NEAR_CAPACITY && row.transformer.capacityPercent > NOTABLE_CAPACITY_PERCENT) continue;
    if (share <= (hottest.get(row.branch)?.share ?? 0)) continue;
    const message = say(row.transformer.capacityPercent < 99.5 ? 'finding:derating' : 'finding:loading', {
      branch: branchName(project, row.branch),
      capacity: row.transformer.capacityPercent,
      factor: row.transformer.harmonicLossFactor,
      eddy: row.transformer.eddyLossPercent,
      loading: row.transformer.loadingPercent,
      when: row.when,
    });
    hottest.set(row.branch, {
      severity: gradeAbove(share, NEAR_CAPACITY, 1),
      message,
      ...placeOf(row),
      share,
    });
  }
  return [...hottest.values()]
    .sort((a, b) => b.share - a.share)
    .filter((finding, at) => at === 0 || finding.severity !== 'info')
    .map(({ severity, message, scenario, bus, branch }) => ({ severity, message, scenario, bus, branch }));
}

function unbalanceFindings(project: Project, indices: ScenarioIndices[]): Finding[] {
  const worst = largestBy(
    indices.flatMap(({ scenario, buses }) => buses.map((row) => ({ ...row, scenario }))),
    (row) => row.unbalancePercent,
  );
  if (!worst || worst.unbalancePercent < 1) return [];
  const { scenario, bus, unbalancePercent: percent } = worst;
  const message = say('finding:unbalance', {
    bus: nameIn(project.buses, bus),
    percent,
    when: inScenario(project, scenario),
  });
  return [{ severity: gradeAbove(percent, 2, Infinity), message, scenario, bus }];
}

function lossFindings(project: Project, indices: ScenarioIndices[]): Finding[] {
  const worst = largestBy(indices, (each) => each.harmonicLossesKw);
  if (!worst || worst.harmonicLossesKw <= 0.02 * worst.lossesKw) return [];
  const message = say('finding:harmonicLosses', {
    kw: shown(worst.harmonicLossesKw),
    percent: (100 * worst.harmonicLossesKw) / worst.lossesKw,
    when: inScenario(project, worst.scenario),
  });
  return [{ severity: 'info', message, scenario: worst.scenario }];
}

export function deadBusFindings(project: Project, { scenario, deadBuses }: Solution): Finding[] {
  if (deadBuses.length === 0) return [];
  const names = deadBuses.slice(0, MOST_BUSES_NAMED).map((bus) => nameIn(project.buses, bus));
  const buses =
    names.join(', ') + (deadBuses.length > names.length ? ` (+${deadBuses.length - names.length})` : '');
  return [
    {
      severity: 'info',
      message: say('finding:deadBuses', { buses, when: inScenario(project, scenario) }),
      scenario,
    },
  ];
}

export function indexFindings(site: Site, indices: ScenarioIndices[], tddLimitPercent: number): Finding[] {
  const { project } = site;
  const rows = indices.flatMap(({ scenario, branches }) => {
    const when = inScenario(project, scenario);
    return branches.map((row) => ({ ...row, scenario, when }));
  });
  return [
    ...pccFindings(
      site,
      rows.filter((row) => row.branch === project.limits.pcc),
      tddLimitPercent,
    ),
    ...neutralFindings(project, rows),
    ...deratingFindings(project, rows),
    ...unbalanceFindings(project, indices),
    ...lossFindings(project, indices),
  ];
}

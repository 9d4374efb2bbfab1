import { supplyOvervoltage } from '../devices/margins';
import { tuningFaults } from '../requirements/tuning-rule';
import { scenarioName, branchName } from '../diagnosis/naming';
import { nameIn } from '../project/names';
import { say, type Message } from '../messages/phrase';
import type { Site } from '../solver/site';
import {
  installedFilters,
  busVoltageV,
  SUPPLY,
  supplyIn,
  type Option,
  type Project,
} from '../project/project';
import { amount } from '../messages/quantity';
import type { EarthFault } from '../solver/earth-fault';
import { STANDARDS, voltageLimits } from '../standards/limit-curves';
import { isOnGenerator } from '../operation/sources';
import { limitPoints } from '../requirements/limit-points';
import { MOST_THD_PERCENT } from '../diagnosis/plausibility';
import { costModelOf, savingsTariff } from './evaluate';
import type { AsBuilt, FilterDuty, Evaluation, PassiveDuty } from './types';
import { describeCheck, joined } from './wording';
import { unitKind } from '../devices/filter';
import { filterName } from '../diagnosis/filter-names';
import type { Phrase } from '../messages/phrase';

const HIGHEST_LIMITED_ORDER = 50;

/** Between its rating and the standard's limits. Past those, it is a failed check. */
function oldBankWarnings(
  project: Project,
  { checks }: Evaluation,
  { id, parts: [main] }: PassiveDuty,
  name: string | Phrase,
): Message[] {
  const fails = checks.some(({ group, place, passes }) => group === 'duty' && place.id === id && !passes);
  const percent =
    (100 * supplyOvervoltage(project.designRules) * main.peakVoltageV) / (Math.SQRT2 * main.ratedVoltageV!);
  return percent > 100 && !fails ? [say('warning:oldBankAboveRating', { name, percent })] : [];
}

function tuningWarnings(project: Project, option: Option): Message[] {
  const installed = installedFilters(project, option);
  return tuningFaults(project.tolerances, installed, option.filters).map((found) => {
    const about = { name: filterName(project, option, found.filter.id), order: found.filter.order! };
    if (found.fault === 'servesNoOrder') return say(`warning:${found.fault}`, about);
    if (found.fault === 'twoTunings')
      return say(`warning:${found.fault}`, {
        ...about,
        serves: found.serves,
        other: filterName(project, option, found.other.id),
      });
    const most = Math.floor((100 * about.order * found.serves) / found.highest) / 100;
    return say(`warning:${found.fault}`, { ...about, serves: found.serves, highest: found.highest, most });
  });
}

export function optionWarnings(
  project: Project,
  option: Option,
  evaluation: Evaluation,
  duties: FilterDuty[],
  asBuilt: AsBuilt,
): Message[] {
  const warnings = duties.flatMap((duty) => {
    const name = filterName(project, option, duty.id);
    if (duty.type === 'passive') return duty.existing ? oldBankWarnings(project, evaluation, duty, name) : [];
    const place = 'branch' in duty ? branchName(project, duty.branch) : nameIn(project.buses, duty.bus);
    return unitKind({ kind: duty.type }).warnings?.(duty, name, place) ?? [];
  });
  if (project.designRules.tuneBelowOrder) warnings.push(...tuningWarnings(project, option));
  if (evaluation.compliant && !asBuilt.compliant)
    warnings.unshift(say('warning:failsAsBuilt', { check: describeCheck(asBuilt.binding!) }));
  if (evaluation.restsOnUnconfirmed) {
    const deciding = evaluation.checks.filter(
      ({ unconfirmed, passes }) => unconfirmed && passes === evaluation.compliant,
    );
    const tables = new Map(deciding.map(({ table }) => [table.en, table]));
    warnings.push(say('warning:restsOnUnconfirmed', { tables: joined([...tables.values()], '; ') }));
  }
  return warnings;
}

/** Switchgear is seldom chosen with more room than this over the fault current. */
const NOTABLE_FAULT_RISE = 1.1;

export const earthFaultWarnings = (project: Project, option: Option, faults: EarthFault[]): Message[] =>
  faults
    .filter(({ withA, withoutA }) => withA > NOTABLE_FAULT_RISE * withoutA)
    .map(({ filter, bus, withA, withoutA, neutralA }) =>
      say('warning:earthFaultRises', {
        name: filterName(project, option, filter),
        bus: nameIn(project.buses, bus),
        from: amount(withoutA / 1000, 'kA'),
        to: amount(withA / 1000, 'kA'),
        neutral: amount(neutralA / 1000, 'kA'),
      }),
    );

/** One for each standard that judges a bus outside the voltages that it is written for. */
function scopeWarnings(site: Site): Message[] {
  const { buses, limits } = site.project;
  const atPoints = buses.filter(({ id }) => limitPoints(site).some(({ bus }) => bus === id));
  return [...new Set(limits.standards)].flatMap((id) => {
    const { name: standard, everyBus, scopeV: [low, high] = [0, Infinity] } = STANDARDS[id];
    const outside = (everyBus ? buses : atPoints).find(({ voltageV }) => voltageV < low || voltageV > high);
    if (!outside) return [];
    return [
      say('warning:standardOutsideItsRange', {
        standard,
        kv: outside.voltageV / 1000,
        bus: nameIn(buses, outside.id),
      }),
    ];
  });
}

function limitWarnings(site: Site): Message[] {
  const { project } = site;
  const { standards } = project.limits;
  const points = limitPoints(site);
  const uncovered = standards.flatMap((id) =>
    points
      .filter(({ voltageV }) => !voltageLimits(id, voltageV))
      .map(({ bus, voltageV }) =>
        say('warning:standardDoesNotCover', {
          standard: STANDARDS[id].name,
          kv: voltageV / 1000,
          bus: nameIn(project.buses, bus),
        }),
      ),
  );
  const atSupply = points.find(({ branch }) => branch === SUPPLY);
  const moving = project.scenarios.filter(
    (scenario) =>
      atSupply &&
      !isOnGenerator(project, scenario) &&
      busVoltageV(project, supplyIn(project, scenario).bus) !== atSupply.voltageV,
  );
  const isCutShort = standards.length > 0 && project.maxOrder < HIGHEST_LIMITED_ORDER;
  return [
    ...uncovered,
    ...scopeWarnings(site),
    ...points
      .filter((point) => point.demandCurrentA === 0)
      .map(({ branch }) => say('warning:noDemandCurrent', { branch: branchName(project, branch) })),
    ...moving.map(({ id }) => say('warning:supplyChangesVoltage', { scenario: scenarioName(project, id) })),
    ...project.scenarios
      .filter((scenario) => isOnGenerator(project, scenario) && !scenario.generator)
      .map(({ id }) => say('warning:generatorWithoutNameplate', { scenario: scenarioName(project, id) })),
    ...(isCutShort ? [say('warning:ordersNotModelled', { maxOrder: project.maxOrder })] : []),
  ];
}

/** What holds for every option: limits that cannot be checked, and prices that are only estimates. */
export function projectWarnings(site: Site): Message[] {
  const { indicative, tariff } = costModelOf(site).book;
  const hasHalfOfDowntime =
    (tariff.downtimeCostPerHour === undefined && Boolean(tariff.downtimeHoursAvoidedPerYear)) ||
    (tariff.downtimeHoursAvoidedPerYear === undefined && Boolean(tariff.downtimeCostPerHour));
  return [
    ...limitWarnings(site),
    ...(indicative ? [say('warning:indicativePrices')] : []),
    ...(savingsTariff(site) === tariff ? [] : [say('warning:lossesNotCounted', { thd: MOST_THD_PERCENT })]),
    ...(hasHalfOfDowntime ? [say('warning:halfOfDowntime')] : []),
  ];
}

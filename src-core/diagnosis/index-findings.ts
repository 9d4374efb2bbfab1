import { say, type Message, type Phrase } from '../messages/phrase';
import { decimalsOf } from '../messages/quantity';
import { largestBy } from '../numerics/lists';
import type { Solution } from '../solver/solution';
import type { Project } from '../project/project';
import type { BranchIndices, Finding, ScenarioIndices, Severity } from './diagnosis-result';
import { branchName, inScenario } from './naming';
import { nameIn } from '../project/names';
import { gradeAbove, shareOfCapacity } from './severity';

/** Brazil's reference, and about where most tariffs start to charge. */
const USUAL_POWER_FACTOR = 0.92;
const MOST_BUSES_NAMED = 6;
const NEAR_CAPACITY = 0.9;
const NOTABLE_CAPACITY_PERCENT = 97;

type BranchRow = BranchIndices & { scenario: string; when: Phrase };

const shown = (value: number): number => Number(value.toFixed(decimalsOf(value, 'measure')));
function findingAt({ scenario, bus, branch }: BranchRow, severity: Severity, message: Message): Finding {
  return { severity, message, scenario, bus, branch };
}

function pccFindings(project: Project, rows: BranchRow[], limit: number): Finding[] {
  const findings: Finding[] = [];
  const powerFactors = (row: BranchRow) => ({
    displacement: row.displacementPowerFactor,
    truePowerFactor: row.truePowerFactor,
    when: row.when,
  });

  const distorted = largestBy(rows, (row) => row.tddPercent);
  if (distorted && distorted.tddPercent >= 0.05) {
    const { tddPercent: tdd, thdPercent: thd, when } = distorted;
    const message =
      tdd > limit
        ? say('finding:currentOverLimit', { tdd, thd, when, limit })
        : say('finding:currentDistortion', { tdd, thd, when });
    findings.push(findingAt(distorted, gradeAbove(tdd, limit, Infinity), message));
  }

  const lagging = largestBy(
    rows.filter((row) => !row.leading),
    (row) => -row.displacementPowerFactor,
  );
  const lossOf = (row: BranchRow): number => row.displacementPowerFactor - row.truePowerFactor;
  const spoiled = largestBy(rows, lossOf);
  if (lagging && lagging.displacementPowerFactor < (project.limits.minPowerFactor ?? USUAL_POWER_FACTOR))
    findings.push(findingAt(lagging, 'caution', say('finding:lowPowerFactor', powerFactors(lagging))));
  else if (spoiled && lossOf(spoiled) >= 0.02)
    findings.push(findingAt(spoiled, 'info', say('finding:distortionPowerFactor', powerFactors(spoiled))));

  const leading = largestBy(
    rows.filter((row) => row.leading),
    (row) => -row.kvar,
  );
  if (leading) {
    const message = say('finding:leading', { ...powerFactors(leading), kvar: shown(-leading.kvar) });
    findings.push(findingAt(leading, project.limits.allowLeading ? 'info' : 'caution', message));
  }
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
  return [findingAt(row, gradeAbove(percent, 50, 100), message)];
}

/** Every transformer near its derated capacity; if none is, the nearest of those that are notably derated. */
function deratingFindings(project: Project, rows: BranchRow[]): Finding[] {
  const hottest = new Map<string, { finding: Finding; share: number }>();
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
    hottest.set(row.branch, { finding: findingAt(row, gradeAbove(share, NEAR_CAPACITY, 1), message), share });
  }
  return [...hottest.values()]
    .sort((a, b) => b.share - a.share)
    .map(({ finding }) => finding)
    .filter(({ severity }, at) => at === 0 || severity !== 'info');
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
  const message = say('finding:deadBuses', { buses, when: inScenario(project, scenario) });
  return [{ severity: 'info', message, scenario }];
}

export function indexFindings(
  project: Project,
  indices: ScenarioIndices[],
  tddLimitPercent: number,
): Finding[] {
  const rows = indices.flatMap(({ scenario, branches }) => {
    const when = inScenario(project, scenario);
    return branches.map((row) => ({ ...row, scenario, when }));
  });
  const atPcc = rows.filter((row) => row.branch === project.limits.pcc);
  return [
    ...pccFindings(project, atPcc, tddLimitPercent),
    ...neutralFindings(project, rows),
    ...deratingFindings(project, rows),
    ...unbalanceFindings(project, indices),
    ...lossFindings(project, indices),
  ];
}

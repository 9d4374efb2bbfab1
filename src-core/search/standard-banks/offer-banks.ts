import { orderOfDetuning, STANDARD_DETUNING_PERCENT } from '../../devices/detuning';
import { isPassive, isPlainBank, type PassiveFilter } from '../../devices/filter';
import { amperes } from '../../devices/quantities';
import { isSteppedBank, type SteppedBank } from '../../devices/steps';
import { catalogueOf } from '../../equipment/catalogue';
import { evaluate } from '../../evaluation/evaluate';
import { objectiveIn } from '../../evaluation/recommend';
import type { Evaluation } from '../../evaluation/types';
import { busVoltageV, makeOption, type Option, type Project } from '../../project/project';
import { mainsScenarios } from '../../operation/sources';
import { designOf, withinSearchLimits } from '../design';
import type { BanksJob, OfferedBanks } from '../jobs';
import { reactorQ, woundQ } from '../orderable';
import { unusedIds } from '../plan';
import type { DesignProblem } from '../problem';
import { mayPay } from '../ranking';
import { searchSpace, type SearchSpace } from '../topology/search-space';
import { bankHosts, type Host } from './hosts';
import { reachesGoal, reactorGain, stepTables, workingTargets } from './step-tables';

/** Power factors that a bank is sized for in turn, where the limit's own does not cure the site. */
const GOALS = [0.95, 0.97, 0.99];
const USUAL_TARGET = 0.97;
const TRIES_PER_GOAL = 3;
/** A larger bank is no cure for distortion this far over its limit. */
export const HOPELESS_RATIO = 1.4;

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
const written = (value: number): number => Number(value.toPrecision(9));

/** One job for each standard detuning, and for plain capacitors, with the old banks out and with them kept. */
export function bankJobs(space: SearchSpace): BanksJob[] {
  const { maxBranches, maxKvar, mayRemove } = space.problem.project.search;
  if (maxBranches === 0 || maxKvar === 0) return [];
  const detunings = [
    ...(space.allows('tuned') ? STANDARD_DETUNING_PERCENT : []),
    ...(space.allows('capacitor') ? [0] : []),
  ];
  return (mayRemove.length > 0 ? [mayRemove, []] : [[]]).flatMap((remove) =>
    detunings.map((detuningPercent) => ({ kind: 'banks', detuningPercent, remove })),
  );
}

/**
 * Branches that drop out by scenario are checked and priced at the scenarios' loads alone, where a controller is at
 * every load between. So where an automatic bank will do, they may drop out at one load, and at none to earn a tariff.
 */
export function mostDropOuts(problem: DesignProblem, offered: OfferedBanks[]): number {
  if (!offered.some(({ design, banks }) => design.marginMet && banks.some(({ control }) => control)))
    return Infinity;
  return mayPay(problem) ? 0 : 1;
}

/** Makes one job's banks, and keeps the verdict on each set that it tries. */
class Offers {
  readonly offered: OfferedBanks[] = [];
  private readonly order?: number;
  private readonly project: Project;
  /** Capacitors usually drop out on a generator. */
  private readonly interlock: string[];

  constructor(
    private readonly problem: DesignProblem,
    private readonly job: BanksJob,
  ) {
    this.project = problem.project;
    const mains = mainsScenarios(this.project);
    this.interlock = this.project.scenarios
      .filter((scenario) => !mains.includes(scenario))
      .map(({ id }) => id);
    if (job.detuningPercent > 0) this.order = Number(orderOfDetuning(job.detuningPercent).toFixed(2));
  }

  /** New banks, sized for one power factor after another until they cure the site. */
  buy(hosts: Host[]): void {
    const { limits } = this.project;
    const least = limits.minPowerFactor ?? 0;
    let classesV: Map<string, number> | undefined;
    for (const goal of [...new Set([least, ...GOALS])].filter((each) => each >= least)) {
      const needy = hosts.filter((host) => !reachesGoal(this.project, host, 0, goal));
      if (needy.length === 0) continue;
      classesV ??= this.classesNeeded(hosts);
      const last = this.tryCheapest(needy, classesV, goal);
      // Under any other objective a larger bank may be the better one.
      const isLeastBest = ['capitalCost', 'lifetimeCost'].includes(objectiveIn(this.project));
      if (last && ((last.marginMet && isLeastBest) || last.worstRatio > HOPELESS_RATIO)) return;
    }
  }

  /** The old bank's capacitors and switchgear, with reactors and a controller where they had none. */
  reequip(host: Host, old: SteppedBank): void {
    if (!isPlainBank(old) || (old.control && !this.order)) return;
    const gain = (reactorGain(this.order) * old.kvar) / sum(old.stepsKvar);
    const ratedVoltageV = old.ratedVoltageV ?? busVoltageV(this.project, old.bus);
    if (ratedVoltageV < reactorGain(this.order) * host.voltageV) return;
    const bank = this.withTarget(
      host,
      old.stepsKvar.map((kvar) => written(gain * kvar)),
      0,
    );
    if (bank)
      this.offer([
        {
          ...bank,
          wires: old.wires,
          offIn: [...new Set([...old.offIn, ...this.interlock])],
          ratedVoltageV,
          reuses: old.id,
        },
      ]);
  }

  /** The old banks as they are, but for dropping out on the generator. */
  interlockOld(banks: PassiveFilter[]): void {
    const idOf = unusedIds(this.project);
    const wired = banks.map((old) => ({
      ...old,
      id: idOf('bank', old.bus),
      ratedVoltageV: old.ratedVoltageV ?? busVoltageV(this.project, old.bus),
      offIn: [...new Set([...old.offIn, ...this.interlock])],
      reuses: old.id,
    }));
    const changes = wired.some(({ offIn }, at) => offIn.length > banks[at].offIn.length);
    if (changes && banks.every(isPlainBank)) this.offer(wired);
  }

  private tryCheapest(hosts: Host[], classesV: Map<string, number>, goal: number): Evaluation | undefined {
    const choose = (host: Host): PassiveFilter[] => this.cheapest(host, classesV.get(host.bus)!, goal);
    const choices = hosts.map(choose);
    let last: Evaluation | undefined;
    for (let tries = 0; tries < TRIES_PER_GOAL && choices.every((list) => list.length > 0); tries++) {
      const banks = choices.map((list) => list.shift()!);
      last = this.offer(banks);
      // The generator may need their kvar, or the harmonics that they take.
      if (last.generator?.compliant === false) this.offer(banks.map((bank) => ({ ...bank, offIn: [] })));
      const failed = last.checks.filter(({ passes }) => !passes);
      const overloaded = banks.map(({ id }) =>
        failed.some(({ place }) => place.kind === 'filter' && place.id === id),
      );
      // Other steps may mend the power factor, and a higher class the duty. Neither mends distortion.
      if (
        !overloaded.includes(true) &&
        !failed.some(({ code }) => code === 'powerFactor' || code === 'leading')
      )
        break;
      hosts.forEach((host, at) => {
        const higherV = catalogueOf(this.project)
          .classesV(host.voltageV)
          .find((classV) => classV > classesV.get(host.bus)!);
        if (!overloaded[at] || !higherV) return;
        classesV.set(host.bus, higherV);
        choices[at] = choose(host);
      });
    }
    return last;
  }

  private cheapest(host: Host, ratedVoltageV: number, goal: number): PassiveFilter[] {
    const tables = stepTables(this.project, host, ratedVoltageV, this.order)
      .filter((stepsKvar) => reachesGoal(this.project, host, sum(stepsKvar), goal, this.order))
      .map((stepsKvar) => ({ stepsKvar, price: this.roughPrice(host, stepsKvar, ratedVoltageV) }))
      .sort((a, b) => a.price - b.price);
    const banks: PassiveFilter[] = [];
    for (const { stepsKvar } of tables) {
      const bank = this.withTarget(host, stepsKvar, goal);
      if (bank && banks.push({ ...bank, ratedVoltageV }) === TRIES_PER_GOAL) break;
    }
    return banks;
  }

  /** Enough to rank tables of steps: the reactors carry the fundamental alone. */
  private roughPrice({ voltageV }: Host, stepsKvar: number[], ratedVoltageV: number): number {
    const { costs } = this.problem;
    const gain = reactorGain(this.order);
    const { sizes, prices } = catalogueOf(this.project).banks(ratedVoltageV);
    const stepPrice = (kvar: number): number => {
      const ratedKvar = (kvar / gain) * (ratedVoltageV / voltageV) ** 2;
      const stocked = sizes.findIndex((size) => Math.abs(size / ratedKvar - 1) < 1e-3);
      const reactorOhm = ((gain - 1) * voltageV ** 2) / (1000 * kvar);
      return (
        (prices[stocked] ?? costs.capacitor(voltageV, ratedKvar)) +
        (this.order ? costs.reactor(voltageV, reactorOhm, amperes(kvar, voltageV)) : 0) +
        costs.branch(voltageV, kvar) +
        costs.stage(voltageV, kvar)
      );
    };
    const byKvar = new Map([...new Set(stepsKvar)].map((kvar) => [kvar, stepPrice(kvar)]));
    return costs.panel(voltageV, sum(stepsKvar)) + sum(stepsKvar.map((kvar) => byKvar.get(kvar)!));
  }

  /** None where no target keeps the power factor. */
  private withTarget(host: Host, stepsKvar: number[], goal: number): PassiveFilter | undefined {
    const distance = (target: number): number => Math.abs(target - Math.max(USUAL_TARGET, goal) - 1e-6);
    const [target] = workingTargets(this.project, host, stepsKvar, goal, this.order).sort(
      (a, b) => distance(a) - distance(b),
    );
    return target === undefined ? undefined : this.bank(host, stepsKvar, target);
  }

  private bank({ bus, at }: Host, stepsKvar: number[], targetPowerFactor: number): PassiveFilter {
    const { order, project } = this;
    return {
      id: unusedIds(project)('bank', bus),
      kind: order ? 'tuned' : 'capacitor',
      bus,
      kvar: written(sum(stepsKvar)),
      ...(order && {
        order,
        detuningPercent: this.job.detuningPercent,
        q: woundQ(project, reactorQ(project, { sizeKvar: sum(stepsKvar) / stepsKvar.length, order })),
      }),
      wires: 3,
      stepsKvar: stepsKvar.map(written),
      control: { targetPowerFactor, ...(at && { at }) },
      offIn: this.interlock,
    };
  }

  /** By bus: the class of capacitor that a bank of about the right size needs there. */
  private classesNeeded(hosts: Host[]): Map<string, number> {
    const banks = hosts.map((host) =>
      this.bank(
        host,
        [0.1, 0.2, 0.4].map((share) => share * host.mostKvar),
        USUAL_TARGET,
      ),
    );
    const { ratedVoltagesV } = this.screened(makeOption('candidate', banks, this.job.remove)).evaluation;
    return new Map(banks.map(({ bus, id }) => [bus, ratedVoltagesV[id]]));
  }

  private offer(banks: PassiveFilter[]): Evaluation {
    const option = makeOption('candidate', banks, this.job.remove);
    const { evaluation, isVerdict } = this.screened(option);
    if (withinSearchLimits(this.project, option, evaluation)) {
      const failed = evaluation.checks.filter(({ passes }) => !passes);
      const lacksFilter =
        !evaluation.marginMet && failed.every(({ code }) => code !== 'powerFactor' && code !== 'leading');
      this.offered.push({
        design: designOf(this.project, option, evaluation),
        banks,
        lacksFilter,
        isVerdict,
      });
    }
    return evaluation;
  }

  /** The worst case over every total is slow, and is not worth finding for banks that fail with exact parts. */
  private screened(option: Option): { evaluation: Evaluation; isVerdict: boolean } {
    const exact = evaluate(this.problem.site, option, { exactParts: true });
    const isVerdict = exact.distortionRatio <= 1 && !this.job.exactParts;
    return { evaluation: isVerdict ? evaluate(this.problem.site, option) : exact, isVerdict };
  }
}

/** The standard automatic banks of one detuning that are worth a verdict, each with it. */
export function offerBanks(problem: DesignProblem, job: BanksJob): OfferedBanks[] {
  const offers = new Offers(problem, job);
  const hosts = bankHosts(searchSpace(problem), job.remove);
  offers.buy(hosts);
  for (const old of problem.project.equipment.filter(isPassive).filter(isSteppedBank)) {
    const host = hosts.find(({ bus }) => bus === old.bus);
    if (host && job.remove.includes(old.id)) offers.reequip(host, old);
  }
  if (job.detuningPercent === 0)
    offers.interlockOld(
      problem.project.equipment.filter(isPassive).filter(({ id }) => job.remove.includes(id)),
    );
  return offers.offered;
}

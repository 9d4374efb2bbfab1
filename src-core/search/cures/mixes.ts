import { costsOf, orderOtherWork } from '../../economics/option-items';
import { OrderBook } from '../../economics/order-book';
import { cureLossKwhPerYear } from '../../equipment/cures';
import {
  drivesOf,
  standardCure,
  standardCuresOf,
  type Drive,
  type StandardCure,
} from '../../equipment/standard-cures';
import { keepsDcVoltage } from '../../evaluation/cure-checks';
import { InputError } from '../../messages/input-error';
import { EXISTING } from '../../project/project';
import type { Retrofit } from '../../project/rectifier';
import { spendingOf, type DesignProblem } from '../problem';

/** By group of drives, the index of its choice. 0 leaves the group as it is. */
export type Mix = readonly number[];

interface Choice {
  cure?: StandardCure;
  retrofits: Retrofit[];
  cost: number;
}

/** With more drives than this, those of like size are treated alike. */
const MOST_GROUPS = 8;
/** A trade spends at least this share of what it saves. Less does not make up for it. */
const TRADED = 0.4;

/** Groups of about equal kW, the largest drives first. */
function grouped(drives: Drive[]): Drive[][] {
  const groups: Drive[][] = [];
  const kwOf = (some: Drive[]): number => some.reduce((sum, { rectifier }) => sum + rectifier.ratedKw, 0);
  for (let rest = drives; rest.length > 0;) {
    const places = MOST_GROUPS - groups.length;
    let count = places === 1 ? rest.length : 1;
    while (rest.length - count >= places && kwOf(rest.slice(0, count + 1)) <= kwOf(rest) / places) count++;
    groups.push(rest.slice(0, count));
    rest = rest.slice(count);
  }
  return groups;
}

/** The ways to treat a site's drives that the project allows. */
export class Mixes {
  /** By group, the cheapest first. */
  private readonly choices: Choice[][];
  private readonly cures: StandardCure[];

  constructor(private readonly problem: DesignProblem) {
    const { project, site } = problem;
    const allowed = standardCuresOf(project.search.retrofits);
    const groups = grouped(allowed.length > 0 ? drivesOf(site) : []);
    const offers = allowed.map((cure) => {
      const each = groups.map((drives) =>
        drives.flatMap((drive) => standardCure(project, drive, cure) ?? []),
      );
      const holdsForAll = this.holds(each.flat());
      return { cure, each: each.map((retrofits) => (holdsForAll || this.holds(retrofits) ? retrofits : [])) };
    });
    this.cures = offers.filter(({ each }) => each.flat().length > 0).map(({ cure }) => cure);
    this.choices = groups.map((_, group) => [
      { retrofits: [], cost: 0 },
      ...offers
        .filter(({ each }) => each[group].length > 0)
        .map(({ cure, each }) => ({ cure, retrofits: each[group], cost: this.priced(each[group]) }))
        .sort((a, b) => a.cost - b.cost),
    ]);
  }

  private holds(retrofits: Retrofit[]): boolean {
    try {
      return retrofits.length === 0 || keepsDcVoltage(this.problem.site, retrofits);
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  }

  private priced(retrofits: Retrofit[]): number {
    const { project, site, costs } = this.problem;
    const book = new OrderBook(project, costs);
    orderOtherWork(site, book, { ...EXISTING, retrofits });
    return costsOf(costs, book.items, cureLossKwhPerYear(site, { retrofits }))[spendingOf(this.problem)];
  }

  retrofits(mix: Mix): Retrofit[] {
    return mix.flatMap((choice, group) => this.choices[group][choice].retrofits);
  }

  cost(mix: Mix): number {
    return mix.reduce((sum, choice, group) => sum + this.choices[group][choice].cost, 0);
  }

  /** The first of these cures that suits each group. */
  private all(...cures: StandardCure[]): Mix {
    return this.choices.map((own) => {
      const found = cures.map((cure) => own.findIndex((choice) => choice.cure === cure));
      return found.find((at) => at > 0) ?? 0;
    });
  }

  /** What a bus filter usually goes with: a reactor or a choke at every drive. None if that treats no drive. */
  get withBusFilters(): Mix | undefined {
    const mix = this.all('reactor5', 'choke', 'reactor3');
    return mix.some((choice) => choice > 0) ? mix : undefined;
  }

  /** Each cure at every drive that it suits, the cheapest first. */
  get uniform(): Mix[] {
    const twins: Partial<Record<StandardCure, StandardCure>> = {
      earlyInputFilter: 'inputFilter',
      earlyLowKvarFilter: 'lowKvarFilter',
    };
    return this.cures
      .map((cure) => this.all(cure, twins[cure] ?? cure))
      .sort((a, b) => this.cost(a) - this.cost(b));
  }

  /** The mixes that treat one group otherwise. */
  changes(mix: Mix): Mix[] {
    return this.choices.flatMap((own, group) =>
      own.flatMap((_, choice) => (choice === mix[group] ? [] : [mix.with(group, choice)])),
    );
  }

  /** The mixes that move money from one group to another. */
  trades(mix: Mix): Mix[] {
    const changed = (other: Mix): number => other.findIndex((choice, group) => choice !== mix[group]);
    const changes = this.changes(mix);
    const [less, more] = [-1, 1].map((sign) =>
      changes.filter((other) => sign * (this.cost(other) - this.cost(mix)) > 0),
    );
    return less.flatMap((down) =>
      more
        .filter(
          (up) =>
            changed(up) !== changed(down) &&
            this.cost(up) - this.cost(mix) > TRADED * (this.cost(mix) - this.cost(down)),
        )
        .map((up) => down.with(changed(up), up[changed(up)])),
    );
  }
}

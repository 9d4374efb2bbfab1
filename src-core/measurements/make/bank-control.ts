import { tangentOf } from '../../devices/quantities';
import { isSteppedBank, stepTotals } from '../../devices/steps';
import { say, type Message } from '../../messages/phrase';
import type { KeptLog } from '../../project/measurement-schema';
import { nameOf } from '../../project/names';
import type { Project, ProjectFile } from '../../project/project';
import { sumOfPhases } from '../log/series';
import { ratedKvar } from './bank-steps';
import type { LoggedLoad } from './logged-load';
import { banksOnDuring } from './metered-site';

const TARGETS = Array.from({ length: 41 }, (_, at) => (160 + at) / 200);
/** A real controller waits, and has a dead band, so it is not always where the rule would have it. */
const LEAST_AGREEMENT = 0.7;

/** The target that gives the logged totals most often: the least total that reaches it, short of leading. */
function targetFound(load: LoggedLoad, totalsKvar: number[]): number | undefined {
  const [kw, kvar] = [sumOfPhases(load.kw), sumOfPhases(load.kvar)];
  const rows = load.banks.totals.flatMap((total) => total.rows.map((row) => ({ row, logged: total.kvar })));
  const agreement = TARGETS.map((target) => {
    const tangent = tangentOf(target);
    return rows.filter(({ row, logged }) => {
      const left = (at: number): number => kvar[row] - totalsKvar[at] * load.voltagePu[row];
      let at = 0;
      while (left(at) > Math.abs(kw[row]) * tangent && left(at + 1) > 0) at++;
      return Math.abs(totalsKvar[at] - logged) < 1e-3 * totalsKvar[totalsKvar.length - 1];
    }).length;
  });
  const most = Math.max(...agreement);
  const best = TARGETS.filter((_, at) => agreement[at] === most);
  return most >= LEAST_AGREEMENT * rows.length ? best[best.length >> 1] : undefined;
}

/** A stepped bank that the log shows following the load gets its controller, so that the scenarios switch as the site did. */
export function withLoggedControl(
  file: ProjectFile,
  project: Project,
  log: KeptLog,
  load: LoggedLoad,
  notes: Message[],
): ProjectFile {
  const banks = banksOnDuring(project, log);
  const stepped = banks.filter(isSteppedBank);
  if (load.banks.totals.length < 2 || banks.length === 0 || stepped.some(({ control }) => control))
    return file;
  const [bank] = stepped;
  const fixedKvar = ratedKvar(banks) - ratedKvar(stepped);
  const target =
    stepped.length === 1 && bank.bus === log.bus
      ? targetFound(
          load,
          stepTotals(bank.stepsKvar, bank.kvar / 256).map(({ kvar }) => kvar + fixedKvar),
        )
      : undefined;
  if (target === undefined) {
    notes.push(say('make.stepsVary'));
    return file;
  }
  notes.push(say('make.controlFound', { bank: nameOf(bank), target }));
  const control = { targetPowerFactor: target };
  return {
    ...file,
    equipment: file.equipment?.map((each) => (each.id === bank.id ? { ...each, control } : each)),
  };
}

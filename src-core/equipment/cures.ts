import { SERIES, XC, XL } from '../devices/ladder';
import { supplyOvervoltage } from '../devices/margins';
import { passiveLadder } from '../devices/passive-kinds';
import { amperes, kilovoltAmperes, starOhm } from '../devices/quantities';
import { sum } from '../numerics/lists';
import { atLeast } from '../numerics/rounding';
import { busVoltageV, loadScaleIn, type Load, type Option, type Project } from '../project/project';
import {
  inputFilterBranch,
  overlaid,
  runningAt,
  type InputFilter,
  type Rectifier,
} from '../project/rectifier';
import { rectifierOn } from '../solver/rectifier/energise';
import type { Site } from '../solver/site';
import { catalogueOf } from './catalogue';

/** What a retrofit adds to a load's rectifier. Percentages are on the drive's own base. */
export interface Cure {
  load: Load;
  voltageV: number;
  after: Rectifier;
  /** The catalogue size that each of its units takes. */
  frameA: number;
  frameKva: number;
  reactorPercent: number;
  chokePercent: number;
  pulses?: 12 | 18;
  inputFilter?: InputFilter;
  activeFrontEnd: boolean;
}

/** The usual current ratings of equipment that goes in front of a drive. */
const FRAMES_A = [
  2, 4, 8, 12, 18, 25, 35, 45, 55, 65, 80, 100, 130, 160, 200, 250, 320, 400, 500, 600, 750, 850, 1000, 1200,
  1500,
];
/** A drive with a reactor draws this much more rms current than its kW alone would. */
const RMS_OVER_ACTIVE = 1.1;
/** Of a phase-shifting transformer, with the wiring. More line reactance than this takes a reactor. */
export const LEAKAGE_PERCENT = 5;

function cureOf(project: Project, load: Load, before: Rectifier, after: Rectifier): Cure {
  const voltageV = busVoltageV(project, load.bus);
  const neededA = RMS_OVER_ACTIVE * amperes(after.ratedKw / after.count, voltageV);
  const frameA = FRAMES_A.find((amps) => amps >= neededA) ?? 100 * Math.ceil(neededA / 100);
  const sized = { load, voltageV, after, frameA, frameKva: kilovoltAmperes(frameA, voltageV) };
  if (after.activeFrontEnd) return { ...sized, reactorPercent: 0, chokePercent: 0, activeFrontEnd: true };
  const pulses = after.pulses === 6 || after.pulses === before.pulses ? undefined : after.pulses;
  const added = (to: number, from: number): number => Math.max(0, Math.round(100 * (to - from)) / 100);
  const isNewFilter = JSON.stringify(after.inputFilter) !== JSON.stringify(before.inputFilter);
  return {
    ...sized,
    reactorPercent: added(
      after.acReactorPercent,
      Math.max(before.acReactorPercent, pulses ? LEAKAGE_PERCENT : 0),
    ),
    chokePercent: added(after.dcChokePercent, before.dcChokePercent),
    pulses,
    inputFilter: isNewFilter ? after.inputFilter : undefined,
    activeFrontEnd: false,
  };
}

/** A retrofit of a load that no rectifier fits changes nothing, and is none. */
export const curesOf = (site: Site, { retrofits }: Pick<Option, 'retrofits'>): Cure[] =>
  retrofits.flatMap((retrofit) => {
    const load = site.project.loads.find(({ id }) => id === retrofit.load)!;
    const before = rectifierOn(site, load);
    return before ? cureOf(site.project, load, before, overlaid(before, retrofit)) : [];
  });

/** Σ I_h/h of a loaded bridge, in per unit: nearly all of it flows through its input filter's capacitors. */
const TRAPPED_CURRENT = 0.115;
/** At the fundamental, an idle filter's output stands this far above the bus's nominal voltage. */
const IDLE_RISE = 1.05;

/** An input filter's tuned branch for all the units together, in ohms a phase of a star. */
export function inputFilterParts(
  project: Project,
  { voltageV, after }: Cure,
  filter: InputFilter,
): { xcOhm: number; xlOhm: number; ratedVoltageV: number } {
  const ladder = passiveLadder(inputFilterBranch(filter, after.ratedKw), voltageV);
  const [xcOhm, xlOhm] = [ladder[SERIES + XC], ladder[SERIES + XL]];
  const [rise, xcPu] = [xcOhm / (xcOhm - xlOhm), xcOhm / starOhm(after.ratedKw, voltageV)];

  const leastV =
    supplyOvervoltage(project.designRules) * voltageV * (IDLE_RISE * rise + TRAPPED_CURRENT * xcPu);
  const classV =
    catalogueOf(project)
      .classesV(voltageV)
      .find((each) => each >= leastV) ?? atLeast(leastV);
  return { xcOhm, xlOhm, ratedVoltageV: filter.ratedVoltageV ?? classV };
}

/** A wound part loses its kvar over this, core and harmonics included. */
const REACTOR_Q = { line: 12, choke: 30, filter: 25 };
/** Of a tuned branch's kvar, in %. */
const TRAP_LOSS_PERCENT = 1;
/** In % of the rating: when idle, and on top of that at full load. */
const LOSS_PERCENT = { 12: [0.3, 1.2], 18: [0.4, 1.4], frontEnd: [0.5, 1.7], none: [0, 0] };

/** What the cure adds to the drive's losses at that scale of its load. A drive that is stopped is isolated. */
function cureLossW(cure: Cure, scale: number): number {
  if (scale === 0) return 0;
  const { after, reactorPercent, chokePercent, inputFilter, pulses, activeFrontEnd } = cure;
  const [idle, loaded] = LOSS_PERCENT[activeFrontEnd ? 'frontEnd' : (pulses ?? 'none')];
  const trapKvarPercent = inputFilter && runningAt(after, scale).inputFilter ? inputFilter.kvarPercent : 0;
  const wound =
    reactorPercent / REACTOR_Q.line +
    chokePercent / REACTOR_Q.choke +
    (inputFilter?.reactorPercent ?? 0) / REACTOR_Q.filter;
  const share = (after.kw * scale) / after.ratedKw;
  const percent = idle + (trapKvarPercent * TRAP_LOSS_PERCENT) / 100 + (loaded + wound) * share ** 2;
  return 10 * percent * after.ratedKw;
}

export const cureLossKwhPerYear = (site: Site, option: Pick<Option, 'retrofits'>): number =>
  sum(
    curesOf(site, option).flatMap((cure) =>
      site.project.scenarios.map(
        (scenario) => (scenario.hoursPerYear * cureLossW(cure, loadScaleIn(scenario, cure.load))) / 1000,
      ),
    ),
  );

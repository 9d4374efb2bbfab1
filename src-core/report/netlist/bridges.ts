import { passiveLadder } from '../../devices/passive-kinds';
import { polarDeg } from '../../numerics/complex';
import { triple, type Triple } from '../../numerics/sequence';
import {
  INPUT_REACTOR_XR,
  inputFilterBranch,
  PHASE_SHIFTS_DEG,
  type Rectifier,
} from '../../project/rectifier';
import type { Deviation } from '../../solver/solution';
import { idealTransformer } from './branches';
import { GROUND, type Deck } from './deck';
import { writeLadder } from './shunts';

/** Nearly ideal: a tenth of a volt at a hundred amperes. */
export const DIODE_MODEL = '.model diode D(IS=1e-3 N=0.3 RS=1e-6)';
/** Across each diode, per unit. It lets the simulator through the switching, and draws nothing that counts. */
const SNUBBER = { r: 30, xc: 1e4 };
const FLOATING_PU = 1e5;

interface BridgeSettings {
  voltageV: number;
  frequencyHz: number;
  /** Of the DC load, in per unit. */
  conductance: number;
  inputFilterDrift?: Deviation['filters'][string];
}

export function writeRectifier(
  deck: Deck,
  inlets: Triple<string>,
  rectifier: Rectifier,
  settings: BridgeSettings,
): void {
  const { voltageV, frequencyHz, conductance } = settings;
  const { inputFilter, ratedKw } = rectifier;
  const ratedOhm = voltageV ** 2 / (1000 * ratedKw);
  if (inputFilter) {
    const xl = (inputFilter.reactorPercent / 100) * ratedOhm;
    const outer = inlets;
    inlets = triple((phase) => deck.series(outer[phase], { r: xl / INPUT_REACTOR_XR, xl }));
    const ladder = passiveLadder(inputFilterBranch(inputFilter, ratedKw), voltageV);
    writeLadder(deck, inlets, ladder, { drift: settings.inputFilterDrift });
  }

  const shiftsDeg = PHASE_SHIFTS_DEG[rectifier.pulses];
  const baseOhm = ratedOhm * shiftsDeg.length;
  const ohm = (percent: number): number => (percent / 100) * baseOhm;
  const writeBridge = (legs: string[]): void => {
    const [plus, minus] = [deck.node(), deck.node()];
    for (const [anode, cathode] of legs.flatMap((leg) => [
      [leg, plus],
      [minus, leg],
    ])) {
      deck.part('D', anode, cathode, 'diode');
      deck.series(anode, { r: SNUBBER.r * baseOhm, xc: SNUBBER.xc * baseOhm }, cathode);
    }
    const link = deck.series(plus, { xl: ohm(rectifier.dcChokePercent) });
    if (rectifier.dcLinkMs > 0)
      deck.capacitor(link, minus, baseOhm / (2e-3 * Math.PI * frequencyHz * rectifier.dcLinkMs));
    deck.part('R', link, minus, baseOhm / conductance);
    deck.part('R', minus, GROUND, FLOATING_PU * baseOhm);
  };
  for (const shiftDeg of shiftsDeg) {
    const fed = shiftDeg === 0 ? inlets : idealTransformer(deck, inlets, GROUND, polarDeg(1, shiftDeg));
    const legs = fed.map((inlet) =>
      deck.series(inlet, { r: ohm(rectifier.acResistancePercent), xl: ohm(rectifier.acReactorPercent) }),
    );
    if (rectifier.phaseCount === 3) writeBridge(legs);
    else for (const leg of legs) writeBridge([leg, GROUND]);
  }
}

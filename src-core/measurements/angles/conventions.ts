import { InputError } from '../../messages/input-error';
import { say } from '../../messages/phrase';
import { rootSumSquare } from '../../solver/spectrum';
import type { Inquiry } from '../inquiry';
import type { SpectrumComponent } from '../reading';
import { choices } from './choices';
import type { PhaseSet } from './phasors';
import { thdOverFundamental } from './thd-reference';

/** What the file's own headers say. What they leave open is detected or asked. */
export interface Conventions {
  angleUnit?: 'degrees' | 'radians';
  reference?: 'cosine' | 'sine';
  amplitude?: 'rms' | 'peak';
  percentBase?: 'fundamental' | 'rms';
}

/** 2π, as a table rounds it. */
const FULL_TURN_RAD = 6.3;

const withAngles = (phases: PhaseSet): Required<SpectrumComponent>[] =>
  phases.flat().filter((part): part is Required<SpectrumComponent> => part.angleDeg !== undefined);

/** Degrees in one unit of the angles as written. Headers are doubted, as hand-made tables get them wrong. */
export function degreesPerUnit(phases: PhaseSet, stated: Conventions, inquiry: Inquiry): number {
  const sizes = withAngles(phases)
    .map(({ angleDeg }) => Math.abs(angleDeg))
    .filter((size) => size > 0);
  if (sizes.length === 0) return 1;
  const largest = sizes.reduce((a, b) => Math.max(a, b));
  const small = largest <= FULL_TURN_RAD;
  const written = stated.angleUnit ?? 'degrees';
  // One or two small angles may well be degrees, and unwrapped radians may pass one turn.
  const areRadians = small ? sizes.length >= 3 || !stated.angleUnit : largest <= 60;
  const unit =
    small === (written === 'radians')
      ? written
      : inquiry.ask({
          id: 'angles.unit',
          message: small ? say('angles.looksLikeRadians') : say('angles.notRadians', { largest }),
          choices: choices('degrees', 'radians'),
          answer: areRadians ? 'radians' : 'degrees',
        });
  return unit === 'radians' ? 180 / Math.PI : 1;
}

/** The values of each convention, the usual first. */
const USUAL = {
  reference: ['cosine', 'sine'],
  amplitude: ['rms', 'peak'],
  percentBase: ['fundamental', 'rms'],
} as const;

function askConvention(name: keyof typeof USUAL, stated: Conventions, inquiry: Inquiry): string {
  const id = `angles.${name}` as const;
  return inquiry.ask({
    id,
    message: say(id),
    choices: choices(...USUAL[name]),
    answer: stated[name] ?? USUAL[name][0],
  });
}

/** Nothing in a table shows it, so it is asked wherever it matters: orders 1, 5, 9… are alike in both. */
export function isSineReference(phases: PhaseSet, stated: Conventions, inquiry: Inquiry): boolean {
  const matters = withAngles(phases).some(({ order, magnitude }) => order % 4 !== 1 && magnitude > 0);
  return matters && askConvention('reference', stated, inquiry) === 'sine';
}

export const rmsPerUnit = (stated: Conventions, inquiry: Inquiry): number =>
  askConvention('amplitude', stated, inquiry) === 'peak' ? Math.SQRT1_2 : 1;

/** What turns one phase's percentages into percentages of its fundamental. */
export function percentFactor(
  components: SpectrumComponent[],
  stated: Conventions,
  inquiry: Inquiry,
): number {
  const listed = components.find(({ order }) => order === 1)?.magnitude;
  if (listed) {
    if (Math.abs(listed - 100) > 0.005) inquiry.note(say('angles.percentRescaled', { percent: listed }));
    return 100 / listed;
  }
  const percent = rootSumSquare(components.map(({ magnitude }) => magnitude));
  if (askConvention('percentBase', stated, inquiry) === 'fundamental' || percent === 0) return 1;
  if (percent >= 100) throw new InputError(say('angles.overRms', { percent }));
  return thdOverFundamental(percent) / percent;
}

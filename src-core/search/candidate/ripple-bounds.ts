import type { Option } from '../../project/project';
import { carriesSignal, RIPPLE_QUANTITIES, RippleSignal } from '../../requirements/ripple-control';
import type { OptionModel } from '../../worst-case/option-model';
import type { Bound } from './bounds';

/** For what the verdict's finer search of the box finds. */
const ROOM = 1.01;

/** The limits on a ripple-control signal, for the branches as the model now holds them. */
export function rippleBounds(option: Option, { reduction: { site }, devices, states }: OptionModel): Bound[] {
  const limits = site.project.limits.rippleControl;
  const carrying = states.map(({ state }) => state).filter((state) => carriesSignal(site, state));
  if (!limits || carrying.length === 0) return [];
  const signal = new RippleSignal(site, option, limits);
  signal.ladders = devices.ladders;
  return RIPPLE_QUANTITIES.map(
    (quantity) => () =>
      Math.log(
        ROOM * Math.max(1e-3, ...carrying.map((state) => signal.worstTogether(state, quantity).value)),
      ),
  );
}

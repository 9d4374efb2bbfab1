import { phrase, say, type Phrase } from '../../messages/phrase';
import { choicesOf, type Inquiry } from '../inquiry';
import { ANSWER_IDS, type Channel } from './recording';

export const ROLES = ['ia', 'ib', 'ic', 'va', 'vb', 'vc', 'vab', 'vbc', 'vca', 'none'] as const;
/** What a channel gives to the load. One with `none` is still analysed. */
export type Role = (typeof ROLES)[number];

export function roleName(role: Role): Phrase {
  if (role === 'none') return phrase('roles:notUsed');
  const phase = role.slice(1).toUpperCase();
  return phrase(role[0] === 'i' ? 'roles:currentOf' : 'roles:voltageOf', { phase });
}

export interface Measured {
  fundamentalRms: number | null;
  thdPercent: number | null;
}

type Candidate = Pick<Channel, 'quantity' | 'phase'> & { index: number; size: number };

/** With no name and no unit, a clean wave of mains size is the voltage. */
const guessQuantity = ({ fundamentalRms, thdPercent }: Measured): Channel['quantity'] =>
  (fundamentalRms ?? 0) >= 50 && (thdPercent ?? Infinity) < 12 ? 'voltage' : 'current';

/** The first channel named for each phase; where none names one, three of a size in their order, or else the largest. */
function assign(roles: Role[], letter: string, candidates: Candidate[]): void {
  const roleFor = (phase?: string): Role | undefined => ROLES.find((role) => role === `${letter}${phase}`);
  const named = candidates.filter(({ phase }) => roleFor(phase));
  const nameless = candidates.filter(({ phase }) => phase === undefined);
  const largest = Math.max(...nameless.map(({ size }) => size));
  const strong = nameless.filter(({ size }) => size >= 0.2 * largest);
  const inOrder = (
    strong.length === 3 ? strong : strong.filter(({ size }) => size === largest).slice(0, 1)
  ).map(({ index }, at) => ({ index, phase: 'abc'[at] }));
  for (const { index, phase } of named.length > 0 ? named : inOrder) {
    const role = roleFor(phase);
    if (role && !roles.includes(role)) roles[index] = role;
  }
}

/** A role that the user gives to one channel is taken from any other that only seemed to have it. */
export function assignRoles(
  channels: Channel[],
  measured: Measured[],
  inquiry: Inquiry,
  askUnknown: boolean,
): Role[] {
  const candidates = channels.flatMap(({ quantity, phase }, index) => {
    const { fundamentalRms: size, thdPercent } = measured[index];
    if (size === null || thdPercent === null || (quantity === 'unknown' && !askUnknown)) return [];
    return [
      { index, size, phase, quantity: quantity === 'unknown' ? guessQuantity(measured[index]) : quantity },
    ];
  });
  const found = channels.map((): Role => 'none');
  const [currents, voltages] = ['current', 'voltage'].map((wanted) =>
    candidates.filter(({ quantity }) => quantity === wanted),
  );
  assign(found, 'i', currents);
  assign(found, 'v', voltages);

  const first = currents.find(({ index }) => found[index] !== 'none');
  const rival = currents.find(
    ({ index, phase, size }) =>
      found[index] === 'none' && phase === first?.phase && size > 0.2 * (first?.size ?? 0),
  );
  if (first && rival && !Object.keys(inquiry.answers).some((id) => id.startsWith('role.')))
    inquiry.note(
      say('waveform.phaseGuessed', { used: channels[first.index].name, other: channels[rival.index].name }),
    );

  const given = channels.map((_, index) => inquiry.given(ANSWER_IDS.role(index)));
  return channels.map(({ name, quantity }, index) => {
    const answer = given.includes(found[index]) ? 'none' : found[index];
    if (given[index] === undefined && !(quantity === 'unknown' && askUnknown)) return answer;
    return inquiry.ask({
      id: ANSWER_IDS.role(index),
      message: say('waveform.askRole', { channel: name }),
      choices: choicesOf(ROLES, roleName),
      answer,
    });
  });
}

import { abs, argRad, type Complex } from '../../numerics/complex';
import { PHASES, triple, type Triple } from '../../numerics/sequence';

export const GROUND = '0';
/** Sources rise over this many whole cycles, which leaves no direct current in a coil. */
const RAMP_CYCLES = 2;
/** Across a coil, times its reactance. It keeps the integration from ringing, and damps nothing else. */
const ACROSS_COIL = 1e4;

export const phaseNodes = (stem: string): Triple<string> => triple((phase) => stem + PHASES[phase]);
export const spiceNumber = (value: number): string => String(Number(value.toPrecision(10)));

/** A user's words, for a comment: one quoted line, which SPICE cannot take for a command. */
export const quoted = (text: string): string =>
  JSON.stringify(text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, ' '));

/** The lines of a netlist. Nodes and parts have names of ours, never a user's. Sizes are ohms at the nominal frequency. */
export class Deck {
  readonly lines: string[] = [];
  private readonly omega: number;
  private parts = 0;

  constructor(
    nominalHz: number,
    readonly frequencyHz: number,
  ) {
    this.omega = 2 * Math.PI * nominalHz;
  }

  comment(text: string): void {
    this.lines.push(`* ${text}`);
  }

  heading(text: string): void {
    this.lines.push('', `* ${text}`);
  }

  /** Gives the part's name. */
  part(letter: string, ...fields: (string | number)[]): string {
    const name = letter + ++this.parts;
    this.lines.push(
      [name, ...fields.map((field) => (typeof field === 'number' ? spiceNumber(field) : field))].join(' '),
    );
    return name;
  }

  node(): string {
    return `n${++this.parts}`;
  }

  coil(from: string, to: string, ohm: number): string {
    return this.part('L', from, to, ohm / this.omega);
  }

  capacitor(from: string, to: string, ohm: number): void {
    this.part('C', from, to, 1 / (ohm * this.omega));
  }

  /** R, L and C in series, each left out at 0. Gives the far end, which is a new node unless it is named. */
  series(
    from: string,
    { r = 0, xl = 0, xc = 0 }: { r?: number; xl?: number; xc?: number },
    end?: string,
  ): string {
    const sizes = Object.entries({ xc, xl, r }).filter(([, ohm]) => ohm !== 0);
    if (sizes.length === 0 && end) this.part('V', from, end, 0);
    for (const [at, [kind, ohm]] of sizes.entries()) {
      const to = end && at === sizes.length - 1 ? end : this.node();
      if (kind === 'xc') this.capacitor(from, to, ohm);
      else this.part('R', from, to, kind === 'r' ? ohm : ACROSS_COIL * ohm);
      if (kind === 'xl') this.coil(from, to, ohm);
      from = to;
    }
    return end ?? from;
  }

  /** An ammeter `V<name><phase>` in each line. Gives the far ends. */
  ammeters(name: string, from: Triple<string>, to = phaseNodes(name)): Triple<string> {
    phaseNodes(`V${name}`).forEach((meter, phase) =>
      this.lines.push(`${meter} ${from[phase]} ${to[phase]} 0`),
    );
    return to;
  }

  /** A source of Σ weight·term. */
  controlled(kind: 'V' | 'I', from: string, to: string, weights: number[], terms: string[]): void {
    const sum = terms.map((term, at) => `(${spiceNumber(weights[at])})*${term}`);
    this.part('B', from, to, `${kind}=${sum.join('+')}`);
  }

  /** A source of these rms phasors by order. Those under `least` are left out. */
  sines(kind: 'V' | 'I', from: string, to: string, phasors: [number, Complex][], least: number): void {
    const terms = phasors
      .filter(([, phasor]) => abs(phasor) > least)
      .map(([order, phasor]) => {
        const angle = `${spiceNumber(2 * Math.PI * this.frequencyHz * order)}*time+(${spiceNumber(argRad(phasor))})`;
        return `${spiceNumber(Math.SQRT2 * abs(phasor))}*cos(${angle})`;
      });
    const ramp = `min(1,time*${spiceNumber(this.frequencyHz / RAMP_CYCLES)})`;
    if (terms.length > 0) this.part('B', from, to, `${kind}=${ramp}*(${terms.join('\n+ +')})`);
  }
}

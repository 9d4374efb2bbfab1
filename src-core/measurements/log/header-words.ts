import { byWord, foldText, unitOf } from '../tables/header-text';
import type { Unit } from './column-meaning';
import { withoutIdioms } from './header-idioms';

/** What each word says, in English, Portuguese, Spanish, French and German, without accents. */
const VOCABULARY = {
  voltage:
    'v u volt volts voltage voltages tensao tensoes tension tensions tensiones voltaje voltagem spannung spannungen spannungs',
  current:
    'i amp amps ampere amperes current currents curr corrente correntes corriente corrientes courant courants intensidad intensidade intensite strom strome stromstarke',
  harmonic:
    'h har harm harmonic harmonics harmonica harmonicas harmonico harmonicos arm armonico armonicos armonica armonicas harmonique harmoniques order ordem orden ordre rang hd hg ihd dit harmonische oberschwingung oberschwingungen oberschwingungs oberwelle oberwellen ordnung',
  thd: 'thd dht dtt tdh distortion distorcao distorsion klirrfaktor verzerrung',
  fundamental: 'fund fnd fundamental fondamental fondamentale grundschwingung grundschwingungs grundwelle',
  power: 'power pwr pot potencia puissance leistung leistungs',
  active: 'p active real activa ativa activo ativo wirk',
  reactive: 'q reactive reactiva reativa reactivo reativo react reat blind',
  inductive: 'ind inductive inductiva inductivo indutiva indutivo lagging induktiv induktive',
  capacitive: 'cap capacitive capacitiva capacitivo leading kap kapazitiv kapazitive',
  apparent: 'apparent aparente apparente apar schein',
  factor: 'factor fator facteur fat faktor',
  powerFactor: 'pf fp',
  displacement: 'dpf fpd cos cosphi cosfi displacement deslocamento desplazamiento deplacement verschiebungs',
  phi: 'phi fi',
  frequency: 'freq frequency frequencia frecuencia frequence frequenz netzfrequenz',
  avg: 'avg average mean ave med media medio moy moyen moyenne prom promedio inst medias medios mittel mittelwert durchschnitt',
  min: 'min minimum minimo minima mini mn minimal minimale minimalwert low lowest baja bajo baixa baixo bas basse niedrig',
  max: 'max maximum maximo maxima maxi mx maximal maximale maximalwert hochstwert high highest alta alto haut haute hoch',
  phase: 'l ph phase fase line linea linha ligne ch leiter aussenleiter außenleiter',
  neutral: 'neutral neutro neutre ng ne npe pe neutralleiter',
  total:
    'total totale iii tot sum soma suma somme sys system trifasica trifasico triphase triphasee summe gesamt',
  filler:
    'rms trms eff ef effective efectiva efetiva eficaz efficace true de da do del du la of e ln ll mat mag magnitude value valor valeur ac taux tasa taxa ' +
    'lvl level per sign signed simple composee compuesta composta import imported importada consumed consumida delivered en effektiv effektivwert wert betrag bezug der netz',
  letter: 'a b c n r s t f',
  /** Words that make a column something that no study here uses. */
  other:
    'angle angles ang angulo deg graus grados degres inter interharmonic interharmonics interharm interharmonica interharmonico interarmonico interarmonicos interharmonique tid ' +
    'unb unbal unbalance imbalance desequilibrio desequilibre desbalance sequence seq sequencia secuencia zero dc cc cf crest crista cresta crete peak pk pico k ' +
    'pst plt flicker energy energia energie wh kwh mwh varh kvarh vah kvah tan tg demand demanda tdd even odd par impar pair impair pares impares limit limite nominal ' +
    'pha shift dephasage defasagem desfase desfasaje std stdev stddev deviation desvio desviacion half ground earth terra tierra terre residual leakage fuga fuite ' +
    'export exported exportada generated generada gerada received ' +
    'winkel phasenwinkel zwischenharmonische unsymmetrie spitze spitzenwert scheitel arbeit wirkarbeit blindarbeit grenzwert lieferung abgabe percentile percentil perzentil',
} as const;
export type Sense = keyof typeof VOCABULARY;

export interface Word {
  text: string;
  sense: Sense | 'number' | 'unit' | 'unknown';
  /** Written against the word before it, as the 1 of `I1`. */
  joined: boolean;
}

const SENSES = byWord(VOCABULARY);
/** What may be run together, as in `Ithd`, `UL1`, `Van` or `PhaseC`. The longest come first. */
const PIECE = new RegExp(
  `^(${[...SENSES.keys()]
    // `MaxIrms` does not start with "maxi".
    .filter((word) => word.length > 2 && !/^((min|max)i|bas|der|alt[ao])$/.test(word))
    .sort((a, b) => b.length - a.length)
    .join('|')}|dc|pf(?!und)|fp|ne|ln|ll|[vuiabcnrstfhlpq])`,
);

function splitRun(run: string): string[] {
  if (run === 'arms') return ['a', 'rms'];
  if (SENSES.has(run) || (run !== 'va' && run !== 'vrms' && unitOf(run))) return [run];
  const pieces: string[] = [];
  for (let rest = run; rest !== ''; rest = rest.slice(pieces[pieces.length - 1].length)) {
    const piece = PIECE.exec(rest)?.[0];
    if (!piece) return [run];
    pieces.push(piece);
  }
  // Many an ordinary word can be spelt with these letters; a symbol has few of them.
  const letters = pieces.filter((piece) => piece.length === 1).length;
  return letters <= 2 || /^[vu](ab|bc|ca|rs|st|tr|[abcrst]n)$/.test(run) ? pieces : [run];
}

function splitWords(text: string): Word[] {
  return [...text.matchAll(/\p{L}+|\d+/gu)].flatMap(({ 0: run, index }): Word[] => {
    const joined = /[\p{L}\d]/u.test(text[index - 1] ?? '');
    if (/^\d/.test(run)) return [{ text: run, sense: 'number', joined }];
    return splitRun(run).map((piece, at) => ({
      text: piece,
      sense: SENSES.get(piece) ?? (unitOf(piece) ? 'unit' : 'unknown'),
      joined: joined || at > 0,
    }));
  });
}

/** The words that the vocabulary lacks, bracketed ones too. */
export const unknownWords = (header: string): string[] =>
  splitWords(withoutIdioms(foldText(header))).flatMap(({ text, sense }) =>
    sense === 'unknown' ? [text] : [],
  );

/** The words of a header, and the unit that it states. Bracketed device names are dropped. */
export function headerWords(header: string): { words: Word[]; unit?: Unit } {
  let unit: Unit | undefined;
  const text = withoutIdioms(foldText(header))
    .replace(/\[([^\][]*)\]|\(([^()]*)\)/g, (_, square?: string, round?: string) => {
      const inside = square ?? round ?? '';
      // In `I(A) [A]` the first is a phase: only the last unit counts as one.
      const stated = unitOf(inside);
      if (stated) {
        const earlier = unit === 'A' ? ' a ' : ' ';
        unit = stated;
        return earlier;
      }
      if (inside.includes('°')) return ' deg ';
      return splitWords(inside).some(({ sense }) => sense === 'unknown') ? ' ' : ` ${inside} `;
    })
    .replace(/%( ?[fr]\b)?/g, (percent) => {
      unit ??= unitOf(percent);
      return ' ';
    })
    .replace(/°/g, ' deg ');
  const words = splitWords(text);
  // `VA` is the voltage of phase a, unless the header has another phase or names the apparent power.
  const last = words.findLastIndex(
    (word, at) => word.text === 'a' && word.joined && words[at - 1].text === 'v',
  );
  if (
    last > 0 &&
    words.some(
      ({ text, sense }) =>
        sense === 'apparent' || sense === 'total' || text === 's' || (sense === 'phase' && text === 'l'),
    )
  )
    words.splice(last - 1, 2, { text: 'va', sense: 'unit', joined: false });
  return { words, unit };
}

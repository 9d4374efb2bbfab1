import type { Phrase } from '../../src-core/messages/phrase';
import { isCurrencySign, isSignOf } from '../../src-core/text/currency-sign';
import { unitRatio } from '../language/typed-number';
import type { FieldSpec } from './specs/spec';

export const plain = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/ω|Ω/g, 'ohm')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}%°]/gu, '');

export const spellings = (label: string | Phrase): string[] =>
  typeof label === 'string' ? [label] : Object.values(label);

const NAMES = 'name tag id ref description designation nome descricao designacao identificacao';
const BUSES = 'bus busbar board panel switchboard node mcc barra barramento quadro painel ccm';
const VOLTAGES = 'voltage nominalvoltage ratedvoltage volts v un vn kv tensao tensaonominal';

/** What people's own spreadsheets call a field, by its key and in the form that `plain` gives. */
const SYNONYMS = new Map(
  Object.entries({
    bus: `${BUSES} busname location fedfrom local`,
    name: `${NAMES} ${BUSES} busname load loadname equipment transformer cable feeder circuit bank scenario carga equipamento transformador cabo circuito banco bateria cenario`,
    id: `${NAMES} model code partnumber modelo codigo referencia`,
    from: 'frombus source origin primary origem primario',
    to: 'tobus destination secondary destino secundario',
    kind: 'type loadtype category tipodecarga categoria',
    libraryType:
      'library spectrum harmonics type cabletype size section biblioteca espectro espetro tipo secao seccao bitola',
    voltageV: VOLTAGES,
    ratedVoltageV: VOLTAGES,
    maxVoltageV: `${VOLTAGES} maxvoltage`,
    kw: 'p power load carga realpower demand mw hp cv potencia demanda',
    kva: 'kva s power potencia',
    quantity: 'qty quantity units qtd qtde quant quantidade unidades',
    kvar: 'q reactive power size rating potencia reativa',
    powerFactor: 'pf dpf cos cosφ cosphi cosfi fp fatorpotencia factordepotencia',
    ratedKw: 'rating nameplate installedpower potenciainstalada',
    ratingKva: 's sn power ratedpower size potencia',
    ratingA: 'current rating corrente',
    impedancePercent: 'z z% %z uk uk% ucc',
    vectorGroup: 'group connection grupo ligacao',
    lengthM: 'l distance distancia',
    rOhmPerKm: 'r',
    xOhmPerKm: 'x',
    count: 'runs parallel',
    wires: 'wires fios',
    order: 'h n harmonic harmonica harmonico',
    hoursPerYear: 'hours horas',
    price: 'cost unitprice unitcost custo valor precounitario',
  }).map(([key, words]) => [key, words.split(' ')]),
);

const BRACKETED = /[([]([^()[\]]+)[)\]]\s*$/;
/** A unit with no brackets, as in "Voltage kV", "MW" or "Price €". */
const TRAILING =
  /(?:^|[\s_,])(k?V|[kM]?VA|[kM]?W|[kM]?VA[rR]|[kM]?var|KV|KVA|KW|kv|kva|kw|km|m|[km]?A|pu|rad|ft|hp|HP|cv|CV|%|[A-Z]{0,2}\p{Sc}|BRL|EUR|USD|GBP)$/u;

export function splitHeading(header: string): { name: string; unit?: string } {
  const text = header.normalize('NFKC').trim();
  const match = BRACKETED.exec(text) ?? TRAILING.exec(text);
  return { name: plain(text.slice(0, match?.index)), unit: match?.[1].trim() };
}

const UNIT_SPELLINGS: Record<string, string[]> = {
  '°': ['deg', 'degrees', 'graus', 'o'],
  A: ['amps', 'arms'],
};

/** What one `given` is in the field's unit; nothing where it measures something else, or is another currency. */
export function ratioTo(spec: FieldSpec, given: string): number | undefined {
  const { unit } = spec;
  if (spec.key === 'powerFactor' && given === '%') return 0.01;
  if (spec.key === 'powerFactor') return /^(ind|lag)/i.test(given) ? 1 : undefined;
  if (!unit) return undefined;
  if (spec.key === 'price') return isCurrencySign(given) && isSignOf(given, unit) ? 1 : undefined;
  const isSame = [unit, ...(UNIT_SPELLINGS[unit] ?? [])].some((one) => plain(one) === plain(given));
  return unitRatio(given, unit) ?? (isSame ? 1 : undefined);
}

/** The field that a heading stands for, and how sure that is: by its label, by a synonym, or by its unit alone. */
function match(header: string, specs: readonly FieldSpec[]): { spec: FieldSpec; rank: number } | undefined {
  const { name, unit = header } = splitHeading(header);
  const names = [name, plain(header)];
  const fits = (spec: FieldSpec): boolean => !!spec.unit && !!ratioTo(spec, unit);
  const ofUnit = specs.filter((spec) => !spec.pasteOnly && fits(spec));
  const alike = specs.filter(({ key }) => SYNONYMS.get(key)?.some((word) => names.includes(word)));
  const found = [
    specs.find(({ key, label }) => [key, ...spellings(label)].some((one) => names.includes(plain(one)))),
    alike.find(fits) ??
      alike.find(({ key }) => key === 'bus') ??
      (ofUnit.length === 1 ? undefined : alike[0]),
    ofUnit.length === 1 ? ofUnit[0] : undefined,
  ];
  const rank = found.findIndex(Boolean);
  return rank < 0 ? undefined : { spec: found[rank]!, rank };
}

/** A guess gives way to a surer heading for the same field, and to an earlier guess. */
export function columnsOf(headers: string[], specs: readonly FieldSpec[]): (FieldSpec | undefined)[] {
  const matches = headers.map((header) => match(header, specs));
  const columns = matches.map((one, at) => {
    const isBeaten = matches.some(
      (other, otherAt) =>
        one &&
        other?.spec === one.spec &&
        (other.rank < one.rank || (other.rank === one.rank && one.rank > 0 && otherAt < at)),
    );
    return isBeaten ? undefined : one?.spec;
  });
  // A list of nameplates has one power, which is all that is known of what each draws.
  const kw = specs.find(({ key }) => key === 'kw');
  return kw && !columns.includes(kw) ? columns.map((spec) => (spec?.key === 'ratedKw' ? kw : spec)) : columns;
}

import { scenarioName, type Names } from '../../diagnosis/naming';
import { phrasebook, type Message } from '../../messages/phrase';
import { amount, type Quantity } from '../../messages/quantity';
import type { Draw, RectifierChange } from '../rectifier-changes';
import { figure, column, tableOf, type Table, type Words } from '../table';
import { TERMS } from '../terms';

const say = phrasebook({
  rectifiers: {
    en: 'Drives and rectifiers',
    'pt-BR': 'Inversores e retificadores',
    'pt-PT': 'Variadores e retificadores',
  },
  title: {
    en: 'What each rectifier draws, with nominal values',
    'pt-BR': 'O que cada retificador absorve, com valores nominais',
    'pt-PT': 'O que cada retificador absorve, com valores nominais',
  },
  lead: {
    en: 'A rectifier’s current depends on the voltage that it sees, so a design changes it. Every figure and rating here counts that.',
    'pt-BR':
      'A corrente de um retificador depende da tensão que ele recebe; por isso uma solução a altera. Todos os valores e especificações já contam com isso.',
    'pt-PT':
      'A corrente de um retificador depende da tensão que recebe, pelo que uma solução a altera. Todos os valores e especificações já contam com isso.',
  },
  more: {
    en: 'With the design, “{name}” draws {percent:1} % more harmonic current: {after} against {before} today. Its rms current goes from {rmsBefore} to {rmsAfter}.',
    'pt-BR':
      'Com a solução, “{name}” absorve {percent:1} % mais corrente harmônica: {after} contra {before} hoje. A sua corrente eficaz passa de {rmsBefore} para {rmsAfter}.',
    'pt-PT':
      'Com a solução, «{name}» absorve mais {percent:1} % de corrente harmónica: {after} contra {before} hoje. A sua corrente eficaz passa de {rmsBefore} para {rmsAfter}.',
  },
  less: {
    en: 'With the design, “{name}” draws {percent:1} % less harmonic current: {after} against {before} today. Its rms current goes from {rmsBefore} to {rmsAfter}.',
    'pt-BR':
      'Com a solução, “{name}” absorve {percent:1} % menos corrente harmônica: {after} contra {before} hoje. A sua corrente eficaz passa de {rmsBefore} para {rmsAfter}.',
    'pt-PT':
      'Com a solução, «{name}» absorve menos {percent:1} % de corrente harmónica: {after} contra {before} hoje. A sua corrente eficaz passa de {rmsBefore} para {rmsAfter}.',
  },
  same: {
    en: 'With the design, “{name}” draws the same harmonic current as today, {after}.',
    'pt-BR': 'Com a solução, “{name}” absorve a mesma corrente harmônica que hoje, {after}.',
    'pt-PT': 'Com a solução, «{name}» absorve a mesma corrente harmónica que hoje, {after}.',
  },
  checkFeeder: {
    en: 'Check that its own cable and protection can carry that.',
    'pt-BR': 'Verifique se o seu cabo e a sua proteção suportam essa corrente.',
    'pt-PT': 'Verifique se o seu cabo e a sua proteção suportam essa corrente.',
  },
  where: {
    en: '{name}, in “{scenario}”',
    'pt-BR': '{name}, em “{scenario}”',
    'pt-PT': '{name}, em «{scenario}»',
  },
  harmonic: { en: 'Harmonic current', 'pt-BR': 'Corrente harmônica', 'pt-PT': 'Corrente harmónica' },
  peak: { en: 'Current, peak', 'pt-BR': 'Corrente de pico', 'pt-PT': 'Corrente de pico' },
  dc: { en: 'DC link voltage', 'pt-BR': 'Tensão do barramento CC', 'pt-PT': 'Tensão do barramento CC' },
  change: { en: 'Change', 'pt-BR': 'Variação', 'pt-PT': 'Variação' },
  waveform: { en: 'Current of “{name}”', 'pt-BR': 'Corrente de “{name}”', 'pt-PT': 'Corrente de «{name}»' },
});
export { say as sayOfRectifiers };

/** So many have a sentence and a waveform; the table has them all. */
export const RECTIFIERS_SHOWN = 6;
/** A rise in rms current that uses up the usual reserve of a cable or a fuse. */
const NOTABLE_RISE = 1.1;

export function rectifierSentences({ name, before, after }: RectifierChange): Message[] {
  const percent = 100 * (after.harmonicA / before.harmonicA - 1);
  const figures = {
    name,
    percent: Math.abs(percent),
    before: amount(before.harmonicA, 'A'),
    after: amount(after.harmonicA, 'A'),
    rmsBefore: amount(before.rmsA, 'A'),
    rmsAfter: amount(after.rmsA, 'A'),
  };
  return [
    say(Math.abs(percent) < 0.05 ? 'same' : percent > 0 ? 'more' : 'less', figures),
    ...(after.rmsA > NOTABLE_RISE * before.rmsA ? [say('checkFeeder')] : []),
  ];
}

const FIGURES: [Words, string, Exclude<keyof Draw, 'timeMs' | 'amps'>, Quantity][] = [
  [say('harmonic'), 'A', 'harmonicA', 'measure'],
  [TERMS.thdI, '%', 'thdPercent', 'distortion'],
  [TERMS.rmsCurrent, 'A', 'rmsA', 'measure'],
  [say('peak'), 'A', 'peakA', 'measure'],
  [say('dc'), 'V', 'dcVoltageV', 'measure'],
];

export function rectifiersTable(project: Names, changes: RectifierChange[]): Table {
  const rows = changes.flatMap((change) =>
    FIGURES.map(([head, unit, key, quantity]) => {
      const [before = NaN, after = NaN] = [change.before[key], change.after[key]];
      return { change, head, unit, before, after, quantity };
    }),
  );
  return tableOf(
    say('title'),
    rows,
    [
      [TERMS.quantity, ({ head }) => head],
      [TERMS.unit, ({ unit }) => unit],
      [TERMS.today, ({ before, quantity }) => figure(before, quantity)],
      [TERMS.withDesign, ({ after, quantity }) => figure(after, quantity)],
      [column(say('change'), '%'), ({ before, after }) => 100 * (after / before - 1), 'percent'],
    ],
    {
      group: ({ change: { name, scenario } }) =>
        project.scenarios.length > 1
          ? say('where', { name, scenario: scenarioName(project, scenario) })
          : name,
    },
  );
}

import { scenarioName, type Names } from '../../diagnosis/naming';
import { phrase, say, type Message } from '../../messages/phrase';
import { amount, type Quantity } from '../../messages/quantity';
import type { Draw, RectifierChange } from '../rectifier-changes';
import { column, figure, given, tableOf, type Table, type Words } from '../table';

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
  const change = Math.abs(percent) < 0.05 ? 'same' : percent > 0 ? 'more' : 'less';
  return given([
    say(`rectifierTables:${change}`, figures),
    after.rmsA > NOTABLE_RISE * before.rmsA && say('rectifierTables:checkFeeder'),
  ]);
}

const FIGURES: [Words, string, Exclude<keyof Draw, 'timeMs' | 'amps'>, Quantity][] = [
  [say('common:harmonicCurrent'), 'A', 'harmonicA', 'measure'],
  [phrase('terms:thdI'), '%', 'thdPercent', 'distortion'],
  [phrase('terms:rmsCurrent'), 'A', 'rmsA', 'measure'],
  [say('common:currentPeak'), 'A', 'peakA', 'measure'],
  [say('rectifierTables:dc'), 'V', 'dcVoltageV', 'measure'],
];

export function rectifiersTable(project: Names, changes: RectifierChange[]): Table {
  const rows = changes.flatMap((change) =>
    FIGURES.map(([head, unit, key, quantity]) => {
      const [before = NaN, after = NaN] = [change.before[key], change.after[key]];
      return { change, head, unit, before, after, quantity };
    }),
  );
  return tableOf(
    say('rectifierTables:title'),
    rows,
    [
      [phrase('terms:quantity'), ({ head }) => head],
      [phrase('terms:unit'), ({ unit }) => unit],
      [phrase('terms:today'), ({ before, quantity }) => figure(before, quantity)],
      [phrase('terms:withDesign'), ({ after, quantity }) => figure(after, quantity)],
      [column(say('common:change'), '%'), ({ before, after }) => 100 * (after / before - 1), 'percent'],
    ],
    {
      group: ({ change: { name, scenario } }) =>
        project.scenarios.length > 1
          ? say('rectifierTables:where', { name, scenario: scenarioName(project, scenario) })
          : name,
    },
  );
}

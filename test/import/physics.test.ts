import { describe, expect, it } from 'vitest';
import { codes, column, read, readAs } from './support';

const logOf = (header, values, day = 18) =>
  [`Time;${header}`, ...[0, 1, 2, 3].map((row) => `2024-03-${day} 10:${row}0;${values}`)].join('\n');
const asked = (text, settings = {}) => readAs('question', text, settings).questions.at(-1).id;
const POWER = 'U1 [V];I1 [A];I2 [A];I3 [A];S total [kVA]';

describe('what was read is checked against physics', () => {
  it.each([
    ['check.power', POWER, '230;100;100;100;69', '230;100;100;100;138'],
    ['check.power', 'U1 [V];I1 [A];P1 [kW];Q1 [kvar]', '230;100;20;10', '400;100;20;11'],
    ['check.statistics', 'I1 min;I1 avg;I1 max', '90;100;120', '90;120;100'],
    ['check.currentThd', 'I1 [A];THD I1 [%];I1 H5 [A]', '400;26;100', '400;6;100'],
    [
      'check.voltageThd',
      'THD U1 [%];U1 H3 [%];U1 H5 [%];U1 H7 [%];U1 H11 [%];U1 H13 [%]',
      '4;1;3;2;1;1',
      '14;1;3;2;1;1',
    ],
    ['check.currentRms', 'I1 [A];I1 H1 [A]', '400;390', '400;3.9'],
  ])('%s, in %s', (id, header, sound, unsound) => {
    expect(readAs('log', logOf(header, sound)).questions).toEqual([]);
    expect(asked(logOf(header, unsound))).toBe(id);
    expect(codes(readAs('log', logOf(header, unsound), { answers: { [id]: 'keep' } }).notes)).toContain(
      'physics.kept',
    );
  });

  it('does what the answer says', () => {
    const sorted = readAs('log', logOf('I1 avg;I1 max', '120;100'), {
      answers: { 'check.statistics': 'sort' },
    });
    expect(sorted.columns.map(({ meaning }) => meaning.statistic)).toEqual(['max', 'avg']);
    const dropped = readAs('log', logOf(POWER, '230;100;100;100;138'), {
      answers: { 'check.power': 'dropPower' },
    });
    expect(column(dropped, 'apparentPower', 'total')).toBeUndefined();
  });

  it('finds line voltages under the names of phases, by the power or by the bus', () => {
    expect(column(readAs('log', logOf(POWER, '400;100;100;100;69.3')), 'voltage', 'ab').summary.mean).toBe(
      400,
    );
    expect(
      column(readAs('log', logOf('U1 [V]', '400'), { busVoltagesV: [400] }), 'voltage', 'ab').summary.mean,
    ).toBe(400);
  });

  it('asks about a voltage that no bus has', () => {
    expect(readAs('log', logOf('U1 [V]', '230'), { busVoltagesV: [13_800, 400] }).questions).toEqual([]);
    expect(asked(logOf('U1 [V]', '66'), { busVoltagesV: [13_800] })).toBe('check.bus');
  });

  it('asks which of two columns is the mean, where only unknown words tell them apart', () => {
    const text = logOf(
      'THD I1 szczyt [%];THD I1 srednia [%];THD U1 szczyt [%];THD U1 srednia [%]',
      '40;25;9;4',
    );
    expect(asked(text)).toBe('means');
    const log = readAs('log', text, { answers: { means: 'srednia' } });
    expect([
      column(log, 'currentThd', 'a').summary.mean,
      column(log, 'voltageThd', 'a').summary.mean,
    ]).toEqual([25, 4]);
  });

  it('asks of each unknown word whether it is the voltage or the current', () => {
    const text = logOf('THD napiecia L1 [%];THD pradu L1 [%]', '4;25');
    expect(asked(text, { answers: { distortionOf: 'voltage' } })).toBe('distortionOf.2');
    const log = readAs('log', text, { answers: { distortionOf: 'voltage', 'distortionOf.2': 'current' } });
    expect(column(log, 'currentThd', 'a').summary.mean).toBe(25);
  });
});

describe('answers that were remembered', () => {
  it('hold for the next file with those headers, and for no other', () => {
    const answers = { powerUnit: 'kW' };
    const remembered = { [readAs('log', logOf('P total', '5'), { answers }).layout]: answers };
    const next = readAs('log', logOf('P total', '7', 25), { remembered });
    expect([next.columns[0].meaning.unit, ...codes(next.notes)]).toEqual(['kW', 'import.remembered']);
    expect(asked(logOf('P sum', '7'), { remembered })).toBe('powerUnit');
  });

  it('never excuse another file from a check', () => {
    const [text, answers] = [logOf(POWER, '230;100;100;100;138'), { 'check.power': 'keep' }];
    expect(asked(text, { remembered: { [read(text, { answers }).layout]: answers } })).toBe('check.power');
  });
});

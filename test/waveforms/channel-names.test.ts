import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { codes, DRIVE, MAINS, pair, read, wave } from './signals';

/** Channels as `name,phase,circuit,unit`, each lagging the one before by 120°. */
function record(
  channels: string[],
  { encoding = 'utf8', rates = [[3200, 700]], size = (_sample: number): number => 1 } = {},
) {
  const lines = channels.map((channel, at) => `${at + 1},${channel},0.02,0,0,-32767,32767,1,1,P`);
  const date = '13/03/2024,10:00:00.000000';
  const cfg = [
    'Site,Relay,1999',
    `${lines.length},${lines.length}A,0D`,
    ...lines,
    50,
    rates.length,
    ...rates,
    date,
    date,
    'ASCII',
    1,
  ];
  const rows = Array.from({ length: rates.at(-1)![1] }, (_, n) =>
    [
      n + 1,
      '',
      ...channels.map((channel, at) =>
        Math.round(
          (size(n) * wave(/,(k?V|В|кВ)$/.test(channel) ? MAINS : DRIVE, 50, 120 * at)(n / 3200)) / 0.02,
        ),
      ),
    ].join(),
  );
  return pair({ cfg: iconv.encode(cfg.join('\r\n'), encoding), dat: rows.join('\r\n') });
}
const roles = (names: string[], unit: string) =>
  read(record(names.map((name) => `${name},,,${unit}`))).channels.map(({ role }) => role);

describe('COMTRADE channels', () => {
  it.each([
    ['X0001A-X0002A', 'X0001B-X0002B', 'X0001C-X0002C'],
    ['IS_A', 'IS_B', 'IS_C'],
    ['S1) IBRKa', 'S1) IBRKb', 'S1) IBRKc'],
    ['IA1', 'IB1', 'IC1'],
    ['IAW', 'IBW', 'ICW'],
  ])('take their phases from names such as %s', (...names) => {
    expect(roles([names[2], names[0], names[1], 'SPARE'], 'A')).toEqual(['ic', 'ia', 'ib', 'none']);
  });

  it.each([
    ['U21', 'U32', 'U13'],
    ['V A-B', 'V B-C', 'V C-A'],
    ['U L1-L2', 'U L2-L3', 'U L3-L1'],
    ['U1-2', 'U2-3', 'U3-1'],
  ])('are line voltages under names such as %s', (...names) =>
    expect(roles(names, 'V')).toEqual(['vab', 'vbc', 'vca']),
  );

  it('say so where another circuit’s currents were passed over', () => {
    expect(
      codes(read(record(['LD1A', 'LD1B', 'LD1C', 'LD2A', 'LD2B', 'LD2C'].map((name) => `${name},,,A`)))),
    ).toContain('waveform.phaseGuessed');
  });

  it('ask for a unit that may hide a prefix', () => {
    const files = record(['Ua,A,,кВ', 'Ia,A,,А'], { encoding: 'cp866' });
    expect(read(files).questions.at(-1)).toMatchObject({ id: 'unit.1', answer: undefined });
    expect(read(files, { 'unit.1': 'kV' }).channels[0].fundamentalRms).toBeCloseTo(230e3, -1);
  });

  it.each([
    ['gbk', '电压Ua', '进线电流Ia'],
    ['gbk', 'I段母线电压', '保护电流'],
    ['win1251', 'Напряжение фазы А', 'Ток фазы А'],
    ['win1251', 'Ua СШ', 'Ia ВВОД'],
    ['win1251', 'Uа шин', 'Iа ввод'],
    ['win1252', 'TENSÃO SUBESTAÇÃO', 'Corrente à saída'],
  ])('keep their names in %s: %s', (encoding, voltage, current) => {
    expect(
      read(record([`${voltage},A,,V`, `${current},A,,A`], { encoding })).channels.map(({ name }) => name),
    ).toEqual([voltage, current]);
  });

  it.each([
    [
      [
        [3195, 256],
        [3230, 1500],
      ],
    ],
    [
      [
        [3200, 64],
        [3201, 128],
        [3199, 192],
        [3202, 256],
        [3260, 1500],
      ],
    ],
  ])('are analysed before the fault where the rate tracks the frequency: %j', (rates) => {
    const reading = read(record(['Va,A,,V', 'Ia,A,,A'], { rates, size: (n) => (n < 256 ? 1 : 0.5) }));
    expect(reading.window?.startMs).toBe(0);
    expect(reading.channels[1].fundamentalRms).toBeCloseTo(100, 1);
  });
});

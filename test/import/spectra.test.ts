import { describe, expect, it } from 'vitest';
import { backgroundFromSpectrum, loadFromSpectrum } from '../../src-core/measurements/make/from-spectrum';
import { readPasted } from '../../src-core/measurements/read-measurements';
import { abs } from '../../src-core/numerics/complex';
import { solved } from '../support/sites';
import { site } from './plant-log';
import { errorCode, read, readAs, workbook } from './support';

const DRIVE = [
  { order: 5, percent: 20.5 },
  { order: 7, percent: 14 },
  { order: 11, percent: 9 },
];

describe('one spectrum, written in many ways', () => {
  it.each([
    'Order,%\n1,100\n5,20.5\n7,14\n11,9',
    '5\t20,5\n7\t14\n11\t9',
    '1 100\n11 9\n5 20.5\n7 14',
    'Drive 3\n\nOrdem;Corrente\n;(A)\n0;3\n1;200\n2;0\n5;41\n7;28\n11;18\nTHD;26,4',
    'Harmonic,Magnitude\nFundamental,100%\n5th,20.5%\n7th,14%\n11th,9%',
    'Rang;Amplitude (pu)\nH1;1\nH5;0,205\nH7;0,14\nH11;0,09',
    'Frequency (Hz),Current (mA)\n59.9,2000\n299.5,410\n419.3,280\n658.9,180',
    '# Drive 3, full load\n1,100,\n5,20.5,\n7,14,\n11,9,',
    '50,100\n250,20.5\n350,14\n550,9',
    'Order,1,5,7,11\nCurrent %,100,20.5,14,9',
    'Limit %,Current (A),Current (%),Frequency (Hz),Order,Notes\n0,200,100,50,1,a\n4,41,20.5,250,5,b\n4,28,14,350,7,c\n2,18,9,550,11,d',
    'h\t%\th\t%\n1\t100\t7\t14\n5\t20.5\t11\t9',
    'H5: 20.5%\nH7: 14%\nH11: 9%',
    'h,I [%]\n1,100\n3.5,1\n5,20.5\n7,14\n9,-\n11,9',
  ])('%j', (text) => {
    expect(readAs('spectrum', text).spectrum).toEqual(DRIVE);
    expect(readPasted(text)).toEqual(read(text));
  });

  it('in a workbook’s percent cells', () => {
    const rows = [
      ['Order', 'Level'],
      ...DRIVE.map(({ order, percent }) => [order, [percent / 100, 'percent']]),
    ];
    expect(readAs('spectrum', workbook({ Drive: rows })).spectrum).toEqual(DRIVE);
    expect(readAs('question', workbook({ One: rows, Two: rows })).questions.at(-1).id).toBe('sheet');
  });
});

describe('three phases', () => {
  it.each([
    'Order,Ia (A),Angle a,Ib (A),Angle b,Ic (A),Angle c\n1,100,-20,110,-140,120,100\n5,20,10,22,130,24,-110',
    'Order,L3 [A],L2 [A],L1 [A],L1 [deg],L2 [deg],L3 [deg]\n1,120,110,100,-20,-140,100\n5,24,22,20,10,130,-110',
    ',Phase A,,Phase B,,Phase C,\nOrder,Amps,Angle,Amps,Angle,Amps,Angle\n1,100,-20,110,-140,120,100\n5,20,10,22,130,24,-110',
    '1,100,-20,110,-140,120,100\n5,20,10,22,130,24,-110',
  ])('%j', (text) => {
    const { phases, spectrum } = readAs('spectrum', text);
    expect(spectrum).toBeUndefined();
    expect(phases.map(({ components }) => components[1])).toEqual([
      { order: 5, magnitude: 20, angleDeg: 10 },
      { order: 5, magnitude: 22, angleDeg: 130 },
      { order: 5, magnitude: 24, angleDeg: -110 },
    ]);
  });
});

describe('what is asked or refused', () => {
  it.each([
    ['spectrumUnit', 'Order,%\n1,250\n5,20'],
    ['spectrumUnit', '5,0.2\n7,0.14'],
    ['magnitudeColumn', 'Order,Pump %,Fan %\n5,20,30\n7,10,12'],
    ['mainsFrequency', 'Hz,%\n300,20\n600,5'],
  ])('asks %s of %j', (id, text) => expect(readAs('question', text).questions.at(-1).id).toBe(id));

  it('takes a fundamental in amperes over orders in percent', () => {
    expect(
      read('Order,%\n1,250\n5,20', { answers: { spectrumUnit: 'mixed' } }).phases[0].components[1].magnitude,
    ).toBe(50);
  });

  it.each([
    ['spectrum.repeated', 'Order,%\n5,20\n5,14'],
    ['spectrum.badNumber', 'Order,%\n5,20\n7,about 14\n11,9'],
    ['spectrum.badNumber', 'Order;%\n5;20.5\n7;14,5\n11;9.5'],
    ['spectrum.badOrder', 'Order,%\n5,20\nseven,14'],
    ['spectrum.negative', 'Order,%\n5,-20'],
    ['spectrum.extraCells', 'Order,%\n5,20,5\n7,14,1'],
    ['spectrum.noFundamental', 'Order,Amps\n5,20\n7,14'],
    [
      'spectrum.fftTrace',
      `Frequency (Hz),Level\n${Array.from({ length: 100 }, (_, at) => `${5 * at},1`).join('\n')}`,
    ],
  ])('%s', (code, text) => expect(errorCode(() => read(text))).toBe(code));
});

describe('into a project', () => {
  function supplyAmperes(file, order) {
    const { branches, orders } = solved(file, 'existing', 'base');
    return branches.get('supply')!.current[orders.indexOf(order)].map(abs);
  }
  const stiff = site({ supply: { bus: 'lv', shortCircuitMva: 5000, xr: 8 } });
  const place = { id: 'drive', bus: 'lv' };

  it('draws the amperes of the table', () => {
    const { file } = loadFromSpectrum(stiff, read('Order,A\n1,200\n5,41'), place);
    expect(supplyAmperes(file, 5)[0]).toBeCloseTo(41, 2);
  });

  it('keeps three phases apart, and the triplens of a three-wire load', () => {
    const reading = read('Order,Ia [A],Ib [A],Ic [A]\n1,100,100,100\n3,8,8,8\n5,20,30,40');
    expect(supplyAmperes(loadFromSpectrum(stiff, reading, { ...place, wires: 4 }).file, 5)).toEqual(
      [20, 30, 40].map((amps) => expect.closeTo(amps, 4)),
    );
    expect(supplyAmperes(loadFromSpectrum(stiff, reading, place).file, 3)[1]).toBeCloseTo(8, 4);
  });

  it('needs a power for a spectrum in percent', () => {
    const reading = read('Order,%\n5,20');
    expect(errorCode(() => loadFromSpectrum(stiff, reading, place))).toBe('make.needsPower');
    expect(loadFromSpectrum(stiff, reading, { ...place, kw: 80, kvar: 60 }).file.loads).toMatchObject([
      { kw: 80, kvar: 60 },
    ]);
  });

  it('makes background of a voltage, and no load', () => {
    const reading = read('Order,Voltage (V)\n1,230\n5,4.6');
    expect(backgroundFromSpectrum(stiff, reading).file.supply.background).toEqual([{ order: 5, percent: 2 }]);
    expect(errorCode(() => loadFromSpectrum(stiff, reading, place))).toBe('make.notCurrent');
  });
});

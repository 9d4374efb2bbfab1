import { LABELS } from '../../devices/fields';
import { capacitanceUf, inductanceMh } from '../../devices/quantities';
import { isMediumVoltage, lowVoltageCanCount, unbalanceOf } from '../../equipment/bank-layout';
import { stockParts, type PartOrder } from '../../equipment/branch-order';
import { capacitorStandardName, ratedKvar } from '../../equipment/capacitor-duty';
import type { Inrush } from '../../equipment/inrush';
import type { BankSpecification, PanelSpecification } from '../../evaluation/specification';
import { formatNumber, inEveryLanguage } from '../../messages/phrase';
import { amount, rating } from '../../messages/quantity';
import { atLeast, toFigures } from '../../numerics/rounding';
import type { Project } from '../../project/project';
import { column, dataSheet, tableOf, type Field, type Line, type Table, type Words } from '../table';
import { TERMS } from '../terms';
import { joined, scenarioNames } from '../wording';
import { say } from './phrases';

type Step = BankSpecification['steps'][number];

const UNDERVOLTAGE = 0.8;
const RESISTOR_TOLERANCE = [-5, 5] as const;
/** So many sizes of step fit across a page. */
const SIZES_TO_A_TABLE = 3;

/** What new capacitors may be: ageing is not the maker's to spend. */
export function deliveredTolerance({ tolerances }: Project): [number, number] {
  const [low, high] = tolerances.capacitancePercent;
  return [low + tolerances.ageingPercent, high];
}

const signed = (percent: number): Words =>
  inEveryLanguage(
    (language) => `${percent > 0 ? '+' : percent < 0 ? '−' : ''}${formatNumber(Math.abs(percent), language)}`,
  );
const toleranceLine = ([low, high]: readonly [number, number]): Line<Step> => [
  say('tolerance'),
  '%',
  () => say('range', { low: signed(low), high: signed(high) }),
];

function canLines(project: Project, { filter }: BankSpecification): Line<Step>[] {
  const cans = ({ order: { layout, ratedKvar } }: Step): Words => {
    const count = layout?.count ?? lowVoltageCanCount(ratedKvar);
    const kvar = rating(ratedKvar / count, 'kvar');
    return layout
      ? say('singlePhaseCans', { count, kvar, volts: rating(layout.canVoltageV, 'V') })
      : say('threePhaseCans', { count, kvar });
  };
  const stock = ({ order }: Step): Words | false => {
    const picked = stockParts(project, order);
    const isTheSame =
      !order.layout && picked.length === 1 && picked[0].count === lowVoltageCanCount(order.ratedKvar);
    return (
      picked.length > 0 &&
      !isTheSame &&
      joined(
        picked.map(({ part, count }) => joined([`${count}`, rating(part.kvar, '')], '\u00a0×\u00a0')),
        ' + ',
      )
    );
  };
  return [
    [say('cans'), '', cans],
    [say('catalogue'), 'kvar', stock],
    [
      say('connection'),
      '',
      ({ order }) => say(order.layout?.connection ?? (filter.wires === 4 ? 'starWithNeutral' : 'delta')),
    ],
    [say('series'), '', ({ order }) => order.layout?.series, 'whole'],
    [say('parallel'), '', ({ order }) => order.layout?.parallel, 'whole'],
    [say('fuses'), '', ({ order }) => order.layout && say('external')],
    [
      say('oneOut'),
      say('ofNormal'),
      ({ order: { layout } }) => layout && layout.parallel > 1 && 100 * unbalanceOf(layout, 1).overvoltage,
      'percent',
    ],
  ];
}

function partLines(
  project: Project,
  panel: PanelSpecification,
  bank: BankSpecification,
  at: number,
): Line<Step>[] {
  const { frequencyHz, designRules: rules } = project;
  const margin = 1 + rules.partMarginPercent / 100;
  const { type, label } = bank.steps[0].order.parts[at];
  const of = (read: (part: PartOrder) => number) => (step: Step) => read(step.order.parts[at]);
  if (type === 'reactor')
    return [
      say('reactor', {
        label,
        standard: rules.capacitorStandard === 'ieee18' ? 'IEEE C57.16' : 'IEC 60076-6',
      }),
      [LABELS.inductance, 'mH', of(({ ohm }) => inductanceMh(ohm, frequencyHz)), 'part'],
      toleranceLine(project.tolerances.inductancePercent),
      [say('ratedCurrent'), 'A', of(({ duty }) => atLeast(margin * duty)), 'rating'],
      [say('linear'), say('peakUnit'), of(({ peakA }) => atLeast(margin * peakA)), 'rating'],
      [say('winding'), 'mΩ', of(({ windingOhm }) => 1000 * windingOhm), 'rating'],
      [say('losses'), 'W', of(({ windingOhm, duty }) => 3 * windingOhm * duty ** 2), 'whole'],
    ];
  if (type === 'resistor')
    return [
      say('resistor', { label }),
      [LABELS.resistance, 'Ω', of(({ ohm }) => ohm), 'part'],
      toleranceLine(RESISTOR_TOLERANCE),
      [say('continuous'), 'W', of(({ duty }) => atLeast(margin * duty)), 'rating'],
      // Charging a capacitor through a resistor spends ½·C·V̂² in it.
      [
        say('energy'),
        'J',
        ({ order }) =>
          atLeast((1e-6 * capacitanceUf(order.parts[0].ohm, frequencyHz) * panel.voltageV ** 2) / 3),
        'rating',
      ],
    ];
  const voltsOf = ({ duty }: PartOrder): number => (at === 0 ? duty : atLeast(duty));
  const ratings: Line<Step>[] = [
    say('capacitor', { label, standard: capacitorStandardName(rules, panel.voltageV) }),
    [say('ratedVoltage'), 'V', of(voltsOf), 'rating'],
    [say('ratedPower'), 'kvar', of((part) => ratedKvar(part.ohm, voltsOf(part))), 'rating'],
    [say('capacitance'), 'µF', of(({ ohm }) => capacitanceUf(ohm, frequencyHz)), 'part'],
    toleranceLine(deliveredTolerance(project)),
  ];
  if (at > 0) return [...ratings, [say('connection'), '', () => say('inLine')]];
  return [
    ...ratings,
    [say('ratedCurrent'), 'A', ({ order }) => order.ratedA],
    ...(bank.filter.reuses ? [] : canLines(project, bank)),
    [
      say('discharges'),
      '',
      ({ discharge }) =>
        say('downTo', { volts: rating(discharge.residualV, 'V'), seconds: rating(discharge.withinS, 's') }),
    ],
    [
      say('toATenth'),
      's',
      ({ discharge }) => discharge.reconnectS < discharge.withinS && discharge.reconnectS,
      'whole',
    ],
    [say('dischargeResistor'), 'kΩ', ({ dischargeOhm }) => toFigures(dischargeOhm / 1000, 3), 'rating'],
  ];
}

const inrushCell = (inrush: Inrush | null): Words | null =>
  inrush &&
  say('inrush', {
    peak: rating(atLeast(inrush.peakA), 'A'),
    frequency: amount(inrush.frequencyHz, 'Hz', 'whole'),
  });

function protectionLines(
  panel: PanelSpecification,
  { steps: [{ order, spectra }] }: BankSpecification,
): Line<Step>[] {
  const unbalance = (unit: 'A' | 'V'): Line<Step>[] => [
    say(unit === 'A' ? 'unbalanceCurrent' : 'unbalanceVoltage'),
    ...(['oneCanOut', 'alarm', 'trip'] as const).map((key): Line<Step> => [
      say(key === 'oneCanOut' ? 'signal' : key),
      unit,
      (step) => step.unbalance?.unit === unit && step.unbalance[key],
    ]),
    [say('tripsAt'), '', (step) => step.unbalance?.unit === unit && step.unbalance.tripsAt, 'whole'],
  ];
  return [
    say('switchgear'),
    [
      say('switchgearCurrent', { factor: order.switchgearFactor }),
      'A',
      (step) => atLeast(step.order.switchgearA),
      'rating',
    ],
    [say('duty'), '', () => (isMediumVoltage(panel.voltageV) ? 'C2, IEC 62271-100' : 'AC-6b, IEC 60947-4-1')],
    [say('alone'), '', (step) => inrushCell(step.alone)],
    [say('backToBack'), '', (step) => inrushCell(step.backToBack)],
    [
      say('limiting'),
      'µH',
      ({ limitingReactorUh }) => limitingReactorUh && atLeast(limitingReactorUh),
      'rating',
    ],
    say('protection'),
    [say('overload'), 'A', (step) => step.overloadA],
    [say('shortCircuit'), 'A', (step) => atLeast(step.shortCircuitA), 'rating'],
    [say('overvoltage'), 'V', (step) => step.overvoltageV, 'whole'],
    [say('undervoltage'), 'V', () => UNDERVOLTAGE * panel.voltageV, 'whole'],
    [say('reconnect'), 's', (step) => step.discharge.reconnectS, 'whole'],
    [
      say('thermal'),
      '',
      () => Object.keys(spectra).length > 0 && !isMediumVoltage(panel.voltageV) && say('trips'),
    ],
    ...unbalance('A'),
    ...unbalance('V'),
  ];
}

export const stepHead = ({ order }: Step): Words => say('stepHead', { kvar: rating(order.netKvar, 'kvar') });

function spectrumTable(name: Words, { steps }: BankSpecification, shown: Step[]): Table {
  const reactors = shown.flatMap((step) =>
    Object.entries(step.spectra).map(([label, amps]) => ({ step, label, amps })),
  );
  const orders = [...(reactors[0]?.amps.keys() ?? [])]
    .filter((order) => reactors.some(({ amps }) => amps.get(order)! >= 0.01 * Math.hypot(...amps.values())))
    .sort((a, b) => a - b);
  return tableOf(
    say('spectrum', { name }),
    orders,
    [
      [TERMS.order, (order) => order, 'rating'],
      ...reactors.map(({ step, label, amps }): Field<number> => [
        column(steps.length > 1 ? joined([label, stepHead(step)], ' · ') : label, 'A'),
        (order) => amps.get(order),
      ]),
    ],
    { notes: [say('spectrumNote')] },
  );
}

/** All that is ordered for one passive filter, with a column for each size of step. */
export function bankTables(
  project: Project,
  panel: PanelSpecification,
  bank: BankSpecification,
  name: Words,
): Table[] {
  const { filter, steps } = bank;
  const tunings = [filter.order, filter.secondOrder].flatMap((order) =>
    order ? rating(order * project.frequencyHz, '') : [],
  );
  const lines: Line<Step>[] = [
    [say('count'), '', (step) => filter.stepsKvar && step.count, 'whole'],
    [say('netPower'), 'kvar', ({ order }) => order.netKvar, 'rating'],
    [say('tuning'), 'Hz', () => tunings.length > 0 && joined(tunings, ' / ')],
    [say('worstCurrent'), 'A', ({ order }) => order.worstA],
    [say('heat'), 'W', (step) => step.heatW, 'whole'],
    [say('offIn'), '', () => scenarioNames(project, filter.offIn)],
    [say('switchAt'), 'kW', () => bank.switchAtKw && toFigures(bank.switchAtKw, 2), 'rating'],
    [say('switchedBy'), '', () => filter.offIn.length > 0 && !bank.switchAtKw && say('contact')],
    ...steps[0].order.parts.flatMap((_, at) => partLines(project, panel, bank, at)),
    ...protectionLines(panel, bank),
  ];
  const notes = [
    Boolean(filter.reuses) && say('reused'),
    say('toleranceNote'),
    say('inrushNote', { wiring: rating(panel.wiringUh, 'µH') }),
    steps[0].unbalance !== null && say('unbalanceNote'),
  ];
  return Array.from({ length: Math.ceil(steps.length / SIZES_TO_A_TABLE) }, (_, at) =>
    steps.slice(at * SIZES_TO_A_TABLE, (at + 1) * SIZES_TO_A_TABLE),
  ).flatMap((shown) => [
    dataSheet(name, shown, filter.stepsKvar ? stepHead : () => TERMS.value, lines, notes),
    spectrumTable(name, bank, shown),
  ]);
}

import { partMargin } from '../../devices/margins';
import { capacitanceUf, inductanceMh } from '../../devices/quantities';
import { isMediumVoltage, lowVoltageCanCount, unbalanceOf } from '../../equipment/bank-layout';
import { stockParts, type PartOrder } from '../../equipment/branch-order';
import { capacitorStandardName, ratedKvar } from '../../equipment/capacitor-duty';
import type { Inrush } from '../../equipment/inrush';
import type { BankSpecification, PanelSpecification } from '../../evaluation/specification';
import { formatNumber, inEveryLanguage, phrase, say } from '../../messages/phrase';
import { amount, rating } from '../../messages/quantity';
import { atLeast, toFigures } from '../../numerics/rounding';
import type { Project } from '../../project/project';
import { column, dataSheet, tableOf, type Field, type Line, type Table, type Words } from '../table';
import { joined, scenarioNames } from '../wording';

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
  say('specification:tolerance'),
  '%',
  () => say('specification:range', { low: signed(low), high: signed(high) }),
];

function canLines(project: Project, { filter }: BankSpecification): Line<Step>[] {
  const cans = ({ order: { layout, ratedKvar } }: Step): Words => {
    const count = layout?.count ?? lowVoltageCanCount(ratedKvar);
    const kvar = rating(ratedKvar / count, 'kvar');
    return layout
      ? say('specification:singlePhaseCans', { count, kvar, volts: rating(layout.canVoltageV, 'V') })
      : say('specification:threePhaseCans', { count, kvar });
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
    [say('specification:cans'), '', cans],
    [say('specification:catalogue'), 'kvar', stock],
    [
      say('common:connection'),
      '',
      ({ order }) =>
        say(
          `specification:${order.layout?.connection ?? (filter.wires === 4 ? 'starWithNeutral' : 'delta')}`,
        ),
    ],
    [say('specification:series'), '', ({ order }) => order.layout?.series, 'whole'],
    [say('specification:parallel'), '', ({ order }) => order.layout?.parallel, 'whole'],
    [say('specification:fuses'), '', ({ order }) => order.layout && say('specification:external')],
    [
      say('specification:oneOut'),
      say('specification:ofNormal'),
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
  const margin = partMargin(rules);
  const { type, label } = bank.steps[0].order.parts[at];
  const of = (read: (part: PartOrder) => number) => (step: Step) => read(step.order.parts[at]);
  if (type === 'reactor')
    return [
      say('specification:reactor', {
        label,
        standard: rules.capacitorStandard === 'ieee18' ? 'IEEE C57.16' : 'IEC 60076-6',
      }),
      [phrase('common:inductance'), 'mH', of(({ ohm }) => inductanceMh(ohm, frequencyHz)), 'part'],
      toleranceLine(project.tolerances.inductancePercent),
      [say('specification:ratedCurrent'), 'A', of(({ duty }) => atLeast(margin * duty)), 'rating'],
      [
        say('specification:linear'),
        say('specification:peakUnit'),
        of(({ peakA }) => atLeast(margin * peakA)),
        'rating',
      ],
      [say('specification:winding'), 'mΩ', of(({ windingOhm }) => 1000 * windingOhm), 'rating'],
      [say('specification:losses'), 'W', of(({ windingOhm, duty }) => 3 * windingOhm * duty ** 2), 'whole'],
    ];
  if (type === 'resistor')
    return [
      say('specification:resistor', { label }),
      [phrase('common:resistance'), 'Ω', of(({ ohm }) => ohm), 'part'],
      toleranceLine(RESISTOR_TOLERANCE),
      [say('specification:continuous'), 'W', of(({ duty }) => atLeast(margin * duty)), 'rating'],
      // Charging a capacitor through a resistor spends ½·C·V̂² in it.
      [
        say('specification:energy'),
        'J',
        ({ order }) =>
          atLeast((1e-6 * capacitanceUf(order.parts[0].ohm, frequencyHz) * panel.voltageV ** 2) / 3),
        'rating',
      ],
    ];
  const voltsOf = ({ duty }: PartOrder): number => (at === 0 ? duty : atLeast(duty));
  const ratings: Line<Step>[] = [
    say('specification:capacitor', { label, standard: capacitorStandardName(rules, panel.voltageV) }),
    [say('specification:ratedVoltage'), 'V', of(voltsOf), 'rating'],
    [say('specification:ratedPower'), 'kvar', of((part) => ratedKvar(part.ohm, voltsOf(part))), 'rating'],
    [say('specification:capacitance'), 'µF', of(({ ohm }) => capacitanceUf(ohm, frequencyHz)), 'part'],
    toleranceLine(deliveredTolerance(project)),
  ];
  if (at > 0) return [...ratings, [say('common:connection'), '', () => say('specification:inLine')]];
  return [
    ...ratings,
    [say('specification:ratedCurrent'), 'A', ({ order }) => order.ratedA],
    ...(bank.filter.reuses ? [] : canLines(project, bank)),
    [
      say('specification:discharges'),
      '',
      ({ discharge }) =>
        say('specification:downTo', {
          volts: rating(discharge.residualV, 'V'),
          seconds: rating(discharge.withinS, 's'),
        }),
    ],
    [
      say('specification:toATenth'),
      's',
      ({ discharge }) => discharge.reconnectS < discharge.withinS && discharge.reconnectS,
      'whole',
    ],
    [
      say('specification:dischargeResistor'),
      'kΩ',
      ({ dischargeOhm }) => toFigures(dischargeOhm / 1000, 3),
      'rating',
    ],
  ];
}

const inrushCell = (inrush: Inrush | null): Words | null =>
  inrush &&
  say('specification:inrush', {
    peak: rating(atLeast(inrush.peakA), 'A'),
    frequency: amount(inrush.frequencyHz, 'Hz', 'whole'),
  });

function protectionLines(
  panel: PanelSpecification,
  { steps: [{ order, spectra }] }: BankSpecification,
): Line<Step>[] {
  const unbalance = (unit: 'A' | 'V'): Line<Step>[] => [
    say(unit === 'A' ? 'specification:unbalanceCurrent' : 'specification:unbalanceVoltage'),
    ...(['oneCanOut', 'alarm', 'trip'] as const).map((key): Line<Step> => [
      say(key === 'oneCanOut' ? 'specification:signal' : `specification:${key}`),
      unit,
      (step) => step.unbalance?.unit === unit && step.unbalance[key],
    ]),
    [
      say('specification:tripsAt'),
      '',
      (step) => step.unbalance?.unit === unit && step.unbalance.tripsAt,
      'whole',
    ],
  ];
  return [
    say('specification:switchgear'),
    [
      say('specification:switchgearCurrent', { factor: order.switchgearFactor }),
      'A',
      (step) => atLeast(step.order.switchgearA),
      'rating',
    ],
    [
      say('specification:duty'),
      '',
      () => (isMediumVoltage(panel.voltageV) ? 'C2, IEC 62271-100' : 'AC-6b, IEC 60947-4-1'),
    ],
    [say('specification:alone'), '', (step) => inrushCell(step.alone)],
    [say('specification:backToBack'), '', (step) => inrushCell(step.backToBack)],
    [
      say('specification:limiting'),
      'µH',
      ({ limitingReactorUh }) => limitingReactorUh && atLeast(limitingReactorUh),
      'rating',
    ],
    say('specification:protection'),
    [say('specification:overload'), 'A', (step) => step.overloadA],
    [say('specification:shortCircuit'), 'A', (step) => atLeast(step.shortCircuitA), 'rating'],
    [say('specification:overvoltage'), 'V', (step) => step.overvoltageV, 'whole'],
    [say('specification:undervoltage'), 'V', () => UNDERVOLTAGE * panel.voltageV, 'whole'],
    [say('specification:reconnect'), 's', (step) => step.discharge.reconnectS, 'whole'],
    [
      say('specification:thermal'),
      '',
      () => Object.keys(spectra).length > 0 && !isMediumVoltage(panel.voltageV) && say('specification:trips'),
    ],
    ...unbalance('A'),
    ...unbalance('V'),
  ];
}

export const stepHead = ({ order }: Step): Words =>
  say('specification:stepHead', { kvar: rating(order.netKvar, 'kvar') });

function spectrumTable(name: Words, { steps }: BankSpecification, shown: Step[]): Table {
  const reactors = shown.flatMap((step) =>
    Object.entries(step.spectra).map(([label, amps]) => ({ step, label, amps })),
  );
  const orders = [...(reactors[0]?.amps.keys() ?? [])]
    .filter((order) => reactors.some(({ amps }) => amps.get(order)! >= 0.01 * Math.hypot(...amps.values())))
    .sort((a, b) => a - b);
  return tableOf(
    say('specification:spectrum', { name }),
    orders,
    [
      [phrase('terms:order'), (order) => order, 'rating'],
      ...reactors.map(({ step, label, amps }): Field<number> => [
        column(steps.length > 1 ? joined([label, stepHead(step)], ' · ') : label, 'A'),
        (order) => amps.get(order),
      ]),
    ],
    { notes: [say('specification:spectrumNote')] },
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
    [say('specification:count'), '', (step) => filter.stepsKvar && step.count, 'whole'],
    [say('specification:netPower'), 'kvar', ({ order }) => order.netKvar, 'rating'],
    [say('specification:tuning'), 'Hz', () => tunings.length > 0 && joined(tunings, ' / ')],
    [say('specification:worstCurrent'), 'A', ({ order }) => order.worstA],
    [say('specification:heat'), 'W', (step) => step.heatW, 'whole'],
    [say('common:switchedOffIn'), '', () => scenarioNames(project, filter.offIn)],
    [say('specification:switchAt'), 'kW', () => bank.switchAtKw && toFigures(bank.switchAtKw, 2), 'rating'],
    [
      say('specification:switchedBy'),
      '',
      () => filter.offIn.length > 0 && !bank.switchAtKw && say('specification:contact'),
    ],
    ...steps[0].order.parts.flatMap((_, at) => partLines(project, panel, bank, at)),
    ...protectionLines(panel, bank),
  ];
  const notes = [
    Boolean(filter.reuses) && say('specification:reused'),
    say('specification:toleranceNote'),
    say('specification:inrushNote', { wiring: rating(panel.wiringUh, 'µH') }),
    steps[0].unbalance !== null && say('specification:unbalanceNote'),
  ];
  return Array.from({ length: Math.ceil(steps.length / SIZES_TO_A_TABLE) }, (_, at) =>
    steps.slice(at * SIZES_TO_A_TABLE, (at + 1) * SIZES_TO_A_TABLE),
  ).flatMap((shown) => [
    dataSheet(name, shown, filter.stepsKvar ? stepHead : () => phrase('terms:value'), lines, notes),
    spectrumTable(name, bank, shown),
  ]);
}

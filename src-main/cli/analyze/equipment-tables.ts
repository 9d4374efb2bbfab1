import type { Assessment, FilterDuty, PartDuty } from '../../../src-core/evaluation/types';
import { describeFilter, VERDICT_NAMES } from '../../../src-core/evaluation/wording';
import { figure, fourFigures, section } from './layout';

function partValue({ capacitanceUf, inductanceMh, ohm }: PartDuty): string {
  if (capacitanceUf !== undefined) return `${fourFigures(capacitanceUf)} µF`;
  return inductanceMh === undefined ? `${fourFigures(ohm)} Ω` : `${fourFigures(inductanceMh)} mH`;
}

const passiveTable = (duty: FilterDuty[]): string[] =>
  section(
    'Worst duty of the parts as typed, per phase of the equivalent star (voltages line to line)',
    [
      'Part',
      figure('Value', 0),
      ...['A rms', 'A peak', 'V rms', 'V peak', 'kvar'].map((title) => figure(title, 1)),
      figure('Loss W', 0),
      'Rating',
    ],
    duty
      .filter((each) => each.type === 'passive')
      .flatMap(({ id, parts }) =>
        parts.map((part) => [
          `${id} ${part.label}`,
          partValue(part),
          part.rmsCurrentA,
          part.peakCurrentA,
          part.rmsVoltageV,
          part.peakVoltageV,
          part.kvar,
          part.lossW,
          part.ratedKvar
            ? `${fourFigures(part.ratedKvar)} kvar at ${fourFigures(part.ratedVoltageV!)} V`
            : null,
        ]),
      ),
  );

function zigzagTables(duty: FilterDuty[]): string[] {
  const zigzags = duty.filter((each) => each.type === 'zigzag');
  return [
    ...section(
      'Zig-zag duty',
      [
        'Filter',
        ...['Phase A', 'Rated A', 'Neutral A', 'Needs kVA', 'Standard kVA'].map((title) => figure(title, 1)),
      ],
      zigzags.map((z) => [
        z.id,
        z.rmsCurrentA,
        z.ratedCurrentA,
        z.neutralCurrentA,
        z.neededKva,
        z.standardKva,
      ]),
    ),
    ...section(
      'Zig-zag construction: three limbs, two coils on each',
      [
        'Filter',
        figure('Core cm²', 1),
        figure('Built cm²', 0),
        figure('Turns a coil', 0),
        figure('VA a phase', 0),
        'Conductor',
      ],
      zigzags
        .filter(({ existing }) => !existing)
        .map(({ id, sheet }) => [
          id,
          sheet.coreAreaCm2,
          sheet.builtCoreAreaCm2,
          sheet.turnsPerCoil,
          sheet.vaPerPhase,
          `${sheet.conductorsInParallel} × ${sheet.standardConductorMm2} mm²`,
        ]),
    ),
  ];
}

const activeTable = (duty: FilterDuty[]): string[] =>
  section(
    'Active filter duty',
    [
      'Filter',
      ...['Rated A', 'Asked A', 'With reserve A', 'Neutral A', 'Neutral rated A', 'p-q peak A'].map((title) =>
        figure(title, 1),
      ),
      figure('Loss kWh/year', 0),
    ],
    duty
      .filter((each) => each.type === 'active')
      .map((a) => [
        a.id,
        a.ratingA,
        a.demandA,
        a.neededRatingA,
        a.neutralRatingA ? a.neutralCurrentA : null,
        a.neutralRatingA || null,
        a.waveform?.peakA,
        a.lossKwhPerYear,
      ]),
  );

function asBuiltLines({ asBuilt }: Assessment): string[] {
  if (!asBuilt.differs) return [];
  const { verdict, worstRatio, worstCase } = asBuilt;
  return section(
    `As built from catalogue parts: ${VERDICT_NAMES[verdict].en.toLowerCase()}, worst ratio ${worstRatio.toFixed(3)}, ` +
      `worst THD V ${worstCase.thdVPercent.toFixed(2)} %, worst TDD ${worstCase.tddPercent.toFixed(2)} %`,
    ['Filter', 'What is built'],
    asBuilt.filters.map((filter) => [filter.id, describeFilter(filter).en]),
  );
}

export const describeEquipment = (option: Assessment): string[] => [
  ...passiveTable(option.duty),
  ...zigzagTables(option.duty),
  ...activeTable(option.duty),
  ...section(
    'Switching order (out in the reverse order)',
    ['Bus', 'In'],
    option.switching.map(({ bus, steps }) => [
      bus,
      steps.map(({ filters }) => filters.join(' + ')).join(', then '),
    ]),
  ),
  ...asBuiltLines(option),
];

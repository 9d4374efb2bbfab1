import type { ProjectAnalysis } from '../../../src-core/evaluation/types';
import { describeFilter } from '../../../src-core/evaluation/wording';
import { EXISTING, type Project } from '../../../src-core/project/project';
import { describeChecks, describeRobustness } from './check-tables';
import { describeEquipment } from './equipment-tables';
import { figure, heading, section } from './layout';
import { describeMoney } from './money-tables';

type Analysed = ProjectAnalysis['options'][string];

function scenarioTable({ limits }: Project, { powerFactor, diagnosis }: Analysed): string[] {
  const target = limits.minPowerFactor;
  return section(
    `At the PCC (${limits.pcc}), with exact parts`,
    [
      'Scenario',
      ...['kW', 'kvar', 'A rms', 'Neutral A'].map((title) => figure(title, 1)),
      ...['THD V %', 'THD I %', 'TDD %'].map((title) => figure(title, 2)),
      figure('cos φ', 3),
      '',
      ...(target === undefined ? [] : [figure(`kvar to ${target}`, 1)]),
    ],
    powerFactor.map((row, at) => {
      const { branches, buses } = diagnosis.indices[at];
      const pcc = branches.find(({ branch }) => branch === limits.pcc);
      return [
        row.scenario,
        row.kw,
        row.kvar,
        pcc?.rmsA,
        pcc?.neutralA,
        buses.find(({ bus }) => bus === pcc?.bus)?.thdPercent,
        pcc?.thdPercent,
        pcc?.tddPercent,
        row.powerFactor,
        row.leading ? 'lead' : 'lag',
        row.kvarToTarget,
      ];
    }),
  );
}

export function describeOption(project: Project, option: Analysed, allChecks: boolean): string[] {
  const title = option.name ? `${option.id}: ${option.name}` : option.id;
  const typed = project.options.find(({ id }) => id === option.id) ?? EXISTING;
  const findings = option.diagnosis.findings.filter(({ severity }) => severity !== 'info');
  return [
    ...heading(option.id === EXISTING.id ? 'The site as it stands (existing)' : `Option ${title}`),
    option.summary.text.en,
    ...findings.map(({ message }) => `- ${message.text.en}`),
    '',
    ...section(
      'Changes',
      ['Id', 'At', 'What'],
      [
        ...option.filters.map((filter) => [
          filter.id,
          'bus' in filter ? filter.bus : filter.branch,
          describeFilter(filter).en,
        ]),
        ...option.remove.map((id) => [id, '', 'Removed']),
        ...typed.spectrumSwaps.map(({ load, name }) => [
          load,
          '',
          name ? `Another spectrum: ${name}` : 'Another spectrum',
        ]),
        ...typed.vectorGroupSwaps.map(({ transformer, vectorGroup }) => [
          transformer,
          '',
          `Vector group ${vectorGroup}`,
        ]),
      ],
    ),
    ...scenarioTable(project, option),
    ...describeChecks(option.checks, allChecks),
    ...describeEquipment(option),
    ...describeRobustness(option.robustness),
    ...describeMoney(option),
  ];
}

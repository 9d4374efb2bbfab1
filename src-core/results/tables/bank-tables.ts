import { isSteppedBank, type SteppedBank } from '../../devices/steps';
import { filterName } from '../../diagnosis/filter-names';
import { scenarioName } from '../../diagnosis/naming';
import { dischargeOf } from '../../equipment/discharge';
import { responseCurrentA, SECONDARY_A } from '../../equipment/panel-settings';
import type { OptionResult, PassiveDuty } from '../../evaluation/types';
import { phrase, say, type Phrase } from '../../messages/phrase';
import { amount, rating } from '../../messages/quantity';
import { feedersOf } from '../../project/feeders';
import { busVoltageV, type Project } from '../../project/project';
import { busAtEndOf } from '../../solver/topology';
import { column, tableOf, type Cell, type Table, type Words } from '../table';
import { branchNames, joined } from '../wording';

function stepTable(bank: SteppedBank, name: string | Phrase, { parts }: PassiveDuty): Table {
  const [capacitor] = parts;
  const reactor = parts.find(({ type }) => type === 'reactor');
  const wholeKvar = bank.stepsKvar.reduce((sum, kvar) => sum + kvar, 0);
  return tableOf(
    say('bankTables:bankSteps', { bank: name }),
    bank.stepsKvar.map((kvar, at) => ({ number: at + 1, share: kvar / wholeKvar })),
    [
      [say('bankTables:stepNumber'), ({ number }) => number, 'whole'],
      [column(say('bankTables:stepAtBus'), 'kvar'), ({ share }) => share * bank.kvar, 'rating'],
      [
        column(say('bankTables:stepCapacitors', { volts: rating(capacitor.ratedVoltageV!, 'V') }), 'kvar'),
        ({ share }) => share * capacitor.ratedKvar!,
        'rating',
      ],
      [
        column(say('bankTables:stepReactor'), 'mH'),
        ({ share }) => reactor && reactor.inductanceMh! / share,
        'part',
      ],
      [column(say('bankTables:stepWorstCurrent'), 'A'), ({ share }) => share * capacitor.rmsCurrentA],
    ],
  );
}

function controllerTable(project: Project, evaluation: OptionResult, bank: SteppedBank): Table {
  const { targetPowerFactor, at } = bank.control!;
  const feeders = at ? [at] : feedersOf(project, project.scenarios[0], bank.bus).map(({ branch }) => branch);
  const smallestKvar = Math.min(...bank.stepsKvar);
  const busV = busVoltageV(project, bank.bus);
  const measuredV = at ? busVoltageV(project, busAtEndOf(project, at)) : busV;
  const { reconnectS } = dischargeOf(project.designRules, {
    busVoltageV: busV,
    ratedVoltageV: bank.ratedVoltageV ?? busV,
    switched: true,
  });
  const kvarOn = (id: string): Words => {
    const kvar = evaluation.scenarios[id].filters[bank.id]?.kvarOn;
    return kvar === undefined ? say('bankTables:lockedOut') : rating(kvar, 'kvar');
  };
  const settings: [Words, Cell][] = [
    [say('bankTables:controllerTarget'), rating(targetPowerFactor, '')],
    [say('bankTables:controllerMeasures'), branchNames(project, feeders)],
    [
      say('bankTables:stepRatio'),
      joined(
        bank.stepsKvar.map((kvar) => rating(Number((kvar / smallestKvar).toFixed(2)), '')),
        ' : ',
      ),
    ],
    [say('bankTables:responseCurrent'), amount(responseCurrentA(smallestKvar, measuredV, SECONDARY_A), 'A')],
    [say('bankTables:reconnectAfter'), rating(reconnectS, 's')],
    ...project.scenarios.map((scenario): [Words, Words] => [
      say('bankTables:switchedInDuring', { scenario: scenarioName(project, scenario.id) }),
      kvarOn(scenario.id),
    ]),
  ];
  return tableOf(
    say('bankTables:controllerSettings', { bank: filterName(project, evaluation, bank.id) }),
    settings,
    [
      [say('bankTables:setting'), ([name]) => name],
      [phrase('terms:value'), ([, value]) => value],
    ],
    { notes: [evaluation.powerFactor.some(({ kw }) => kw < 0) && say('bankTables:fourQuadrants')] },
  );
}

/** Of each new stepped bank: its steps, and how to set its controller. */
export const bankTables = (project: Project, evaluation: OptionResult): Table[] =>
  evaluation.filters.filter(isSteppedBank).flatMap((bank) => {
    const duty = evaluation.duty.find(({ id }) => id === bank.id) as PassiveDuty;
    return [
      stepTable(bank, filterName(project, evaluation, bank.id), duty),
      ...(bank.control ? [controllerTable(project, evaluation, bank)] : []),
    ];
  });

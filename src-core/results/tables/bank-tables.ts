import { isSteppedBank, type SteppedBank } from '../../devices/steps';
import { scenarioName, branchName } from '../../diagnosis/naming';
import { dischargeOf } from '../../equipment/discharge';
import { responseCurrentA, SECONDARY_A } from '../../equipment/panel-settings';
import type { Assessment, PassiveDuty } from '../../evaluation/types';
import { phrasebook, type Phrase } from '../../messages/phrase';
import { amount, rating } from '../../messages/quantity';
import { feedersOf } from '../../project/feeders';
import { busVoltageV, type Project } from '../../project/project';
import { busAtEndOf } from '../../solver/topology';
import { column, tableOf, type Table, type Words } from '../table';
import { TERMS } from '../terms';
import { filterName, joined } from '../wording';

const say = phrasebook({
  bankSteps: { en: 'Steps of “{bank}”', 'pt-BR': 'Estágios de “{bank}”', 'pt-PT': 'Escalões de “{bank}”' },
  stepNumber: { en: 'Step', 'pt-BR': 'Estágio', 'pt-PT': 'Escalão' },
  stepAtBus: { en: 'At the bus', 'pt-BR': 'Na barra', 'pt-PT': 'No barramento' },
  stepCapacitors: {
    en: 'Capacitors at {volts}',
    'pt-BR': 'Capacitores em {volts}',
    'pt-PT': 'Condensadores a {volts}',
  },
  stepReactor: { en: 'Reactor', 'pt-BR': 'Reator', 'pt-PT': 'Reatância' },
  stepWorstCurrent: { en: 'Worst current', 'pt-BR': 'Maior corrente', 'pt-PT': 'Maior corrente' },
  controllerSettings: {
    en: 'Controller settings of “{bank}”',
    'pt-BR': 'Ajustes do controlador de “{bank}”',
    'pt-PT': 'Regulações do regulador de “{bank}”',
  },
  setting: { en: 'Setting', 'pt-BR': 'Ajuste', 'pt-PT': 'Regulação' },
  controllerTarget: {
    en: 'Target cos φ, lagging',
    'pt-BR': 'cos φ alvo, indutivo',
    'pt-PT': 'cos φ objetivo, indutivo',
  },
  controllerMeasures: {
    en: 'Current transformer in',
    'pt-BR': 'Transformador de corrente em',
    'pt-PT': 'Transformador de corrente em',
  },
  stepRatio: { en: 'Ratio of the steps', 'pt-BR': 'Relação dos estágios', 'pt-PT': 'Relação dos escalões' },
  responseCurrent: {
    en: 'Response current (C/k × the transformer’s ratio)',
    'pt-BR': 'Corrente de resposta (C/k × a relação do TC)',
    'pt-PT': 'Corrente de resposta (C/k × a relação do TI)',
  },
  reconnectAfter: {
    en: 'Least wait before a step comes back in',
    'pt-BR': 'Espera mínima para religar um estágio',
    'pt-PT': 'Espera mínima para religar um escalão',
  },
  switchedInDuring: {
    en: 'Switched in: {scenario}',
    'pt-BR': 'Ligado: {scenario}',
    'pt-PT': 'Ligado: {scenario}',
  },
  lockedOut: { en: 'locked out', 'pt-BR': 'bloqueado', 'pt-PT': 'bloqueada' },
  fourQuadrants: {
    en: 'The site exports power at times, so the controller must measure in all four quadrants.',
    'pt-BR':
      'A instalação às vezes exporta energia; por isso, o controlador deve medir nos quatro quadrantes.',
    'pt-PT':
      'A instalação por vezes exporta energia; por isso, o regulador tem de medir nos quatro quadrantes.',
  },
});

export { say as sayOfBanks };

function stepTable(bank: SteppedBank, name: string | Phrase, { parts }: PassiveDuty): Table {
  const [capacitor] = parts;
  const reactor = parts.find(({ type }) => type === 'reactor');
  const wholeKvar = bank.stepsKvar.reduce((sum, kvar) => sum + kvar, 0);
  return tableOf(
    say('bankSteps', { bank: name }),
    bank.stepsKvar.map((kvar, at) => ({ number: at + 1, share: kvar / wholeKvar })),
    [
      [say('stepNumber'), ({ number }) => number, 'whole'],
      [column(say('stepAtBus'), 'kvar'), ({ share }) => share * bank.kvar, 'rating'],
      [
        column(say('stepCapacitors', { volts: rating(capacitor.ratedVoltageV!, 'V') }), 'kvar'),
        ({ share }) => share * capacitor.ratedKvar!,
        'rating',
      ],
      [column(say('stepReactor'), 'mH'), ({ share }) => reactor && reactor.inductanceMh! / share, 'part'],
      [column(say('stepWorstCurrent'), 'A'), ({ share }) => share * capacitor.rmsCurrentA],
    ],
  );
}

function controllerTable(project: Project, assessment: Assessment, bank: SteppedBank): Table {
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
    const kvar = assessment.scenarios[id].filters[bank.id]?.kvarOn;
    return kvar === undefined ? say('lockedOut') : rating(kvar, 'kvar');
  };
  const settings: [Words, Words][] = [
    [say('controllerTarget'), rating(targetPowerFactor, '')],
    [
      say('controllerMeasures'),
      joined(
        feeders.map((id) => branchName(project, id)),
        ' + ',
      ),
    ],
    [
      say('stepRatio'),
      joined(
        bank.stepsKvar.map((kvar) => rating(Number((kvar / smallestKvar).toFixed(2)), '')),
        ' : ',
      ),
    ],
    [say('responseCurrent'), amount(responseCurrentA(smallestKvar, measuredV, SECONDARY_A), 'A')],
    [say('reconnectAfter'), rating(reconnectS, 's')],
    ...project.scenarios.map((scenario): [Words, Words] => [
      say('switchedInDuring', { scenario: scenarioName(project, scenario.id) }),
      kvarOn(scenario.id),
    ]),
  ];
  return tableOf(
    say('controllerSettings', { bank: filterName(project, assessment, bank.id) }),
    settings,
    [
      [say('setting'), ([name]) => name],
      [TERMS.value, ([, value]) => value],
    ],
    { notes: [assessment.powerFactor.some(({ kw }) => kw < 0) && say('fourQuadrants')] },
  );
}

/** Of each new stepped bank: its steps, and how to set its controller. */
export const bankTables = (project: Project, assessment: Assessment): Table[] =>
  assessment.filters.filter(isSteppedBank).flatMap((bank) => {
    const duty = assessment.duty.find(({ id }) => id === bank.id) as PassiveDuty;
    return [
      stepTable(bank, filterName(project, assessment, bank.id), duty),
      ...(bank.control ? [controllerTable(project, assessment, bank)] : []),
    ];
  });

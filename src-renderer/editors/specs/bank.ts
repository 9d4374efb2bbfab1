import { detuningOfOrder } from '../../../src-core/devices/detuning';
import { isDetuned } from '../../../src-core/operation/switching';
import { usualSteps } from '../../../src-core/tuning/starting-bank';
import { phrase } from '../../language/phrase';
import {
  branchChoices,
  choiceSpec,
  elementChoices,
  flagSpec,
  numberSpec,
  type Entry,
  type FieldSpec,
} from './spec';

export const DETUNING = phrase('Detuning', 'Dessintonia', 'Dessintonia');

export const without = (filter: Entry, ...keys: string[]): Entry =>
  Object.fromEntries(Object.entries(filter).filter(([key]) => !keys.includes(key)));

/** The same figure as the order, as makers of detuned banks state it. */
export const DETUNING_FIELD = numberSpec('detuningPercent', DETUNING, '%', {
  when: ({ kind, nameplate }) => kind === 'tuned' && !nameplate,
  term: phrase(
    'The reactor’s reactance as a share of the capacitors’. The standard ones are 5.67, 7 and 14 %. It sets the order.',
    'A reatância do reator em relação à dos capacitores. As usuais são 5,67, 7 e 14 %. Ela define a ordem.',
    'A reatância da bobina em relação à dos condensadores. As habituais são 5,67, 7 e 14 %. Define a ordem.',
  ),
  read: ({ detuningPercent, order, wires }) =>
    (detuningPercent as number | undefined) ??
    (typeof order === 'number' && isDetuned({ order, wires: wires === 4 ? 4 : 3 })
      ? Number(detuningOfOrder(order).toFixed(2))
      : undefined),
  change: (filter, percent) =>
    percent === undefined
      ? without(filter, 'detuningPercent')
      : { ...without(filter, 'order'), detuningPercent: percent },
});

const isControlled = ({ control }: Entry): boolean => !!control;

/** `isBank` says which filters may have them. */
export const controlFields = (isBank: (filter: Entry) => boolean): FieldSpec[] => [
  flagSpec(
    'control',
    phrase(
      'Switched by a power-factor controller',
      'Manobrado por controlador de fator de potência',
      'Manobrada por regulador de fator de potência',
    ),
    {
      when: isBank,
      change: (filter, on) =>
        on
          ? {
              ...(typeof filter.kvar === 'number' && { stepsKvar: usualSteps(filter.kvar) }),
              ...filter,
              control: {},
            }
          : without(filter, 'control'),
    },
  ),
  numberSpec(
    'control.targetPowerFactor',
    phrase('Controller’s target', 'Alvo do controlador', 'Objetivo do regulador'),
    undefined,
    {
      when: isControlled,
      term: 'powerFactor',
    },
  ),
  choiceSpec(
    'control.at',
    phrase('It measures at', 'Mede em', 'Mede em'),
    (file) => [
      {
        value: undefined,
        label: phrase('Its bus’s feeder', 'Entrada da sua barra', 'Entrada do seu barramento'),
      },
      ...branchChoices(file),
    ],
    { when: isControlled },
  ),
  choiceSpec(
    'reuses',
    phrase('Capacitors', 'Capacitores', 'Condensadores'),
    (file) => [
      { value: undefined, label: phrase('New', 'Novos', 'Novos') },
      ...elementChoices(file, 'equipment'),
    ],
    {
      when: isBank,
      term: phrase(
        'New ones, or those of a bank that this option takes out and re-equips. Those, and their switchgear, are not priced.',
        'Novos, ou os de um banco que esta opção retira e adapta. Esses, e a sua manobra, não entram no preço.',
        'Novos, ou os de uma bateria que esta opção retira e adapta. Esses, e a sua aparelhagem, não entram no preço.',
      ),
    },
  ),
];

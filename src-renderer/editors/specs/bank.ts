import { detuningOfOrder } from '../../../src-core/devices/detuning';
import { isSingleTuned } from '../../../src-core/devices/filter';
import { phrase } from '../../../src-core/messages/phrase';
import { isDetuned } from '../../../src-core/operation/switching';
import { usualSteps } from '../../../src-core/tuning/starting-bank';
import {
  branchChoices,
  choiceSpec,
  elementChoices,
  flagSpec,
  numberSpec,
  type Entry,
  type FieldSpec,
} from './spec';

export const without = (filter: Entry, ...keys: string[]): Entry =>
  Object.fromEntries(Object.entries(filter).filter(([key]) => !keys.includes(key)));

/** The same figure as the order, as makers of detuned banks state it. */
export const DETUNING_FIELD = numberSpec('detuningPercent', phrase('bank:detuning'), '%', {
  when: ({ kind, nameplate }) => isSingleTuned({ kind: String(kind) }) && !nameplate,
  term: phrase('bank:detuningPercentHelp'),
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
  flagSpec('control', phrase('bank:controlHelp'), {
    when: isBank,
    change: (filter, on) =>
      on
        ? {
            ...(typeof filter.kvar === 'number' && { stepsKvar: usualSteps(filter.kvar) }),
            ...filter,
            control: {},
          }
        : without(filter, 'control'),
  }),
  numberSpec('control.targetPowerFactor', phrase('bank:controllersTarget'), undefined, {
    when: isControlled,
    term: 'powerFactor',
  }),
  choiceSpec(
    'control.at',
    phrase('bank:measuresAt'),
    (file) => [
      {
        value: undefined,
        label: phrase('bank:bussFeeder'),
      },
      ...branchChoices(file),
    ],
    { when: isControlled },
  ),
  choiceSpec(
    'reuses',
    phrase('bank:capacitors'),
    (file) => [{ value: undefined, label: phrase('bank:new') }, ...elementChoices(file, 'equipment')],
    {
      when: isBank,
      term: phrase('bank:reusesHelp'),
    },
  ),
];

import { UNIT_KIND_NAMES, unitKind } from '../../../src-core/devices/filter';
import { phrase, type Phrase } from '../../../src-core/messages/phrase';
import { choiceSpec, flagSpec, formSpec, numberSpec, type FieldSpec } from './spec';

export const DESIGN_RULE_GROUPS: { title: Phrase; specs: FieldSpec[] }[] = [
  {
    title: phrase('designRules:margins'),
    specs: [
      numberSpec('marginPercent', phrase('designRules:designMargin'), '%', {
        term: phrase('designRules:marginPercentHelp'),
      }),
      flagSpec('tuneBelowOrder', phrase('designRules:tuneBelowOrderHelp')),
      flagSpec('qBySize', phrase('designRules:qBySizeHelp')),
    ],
  },
  {
    title: phrase('designRules:capacitorsAndReactors'),
    specs: [
      choiceSpec('capacitorStandard', phrase('designRules:capacitorStandard'), {
        ieee18: 'IEEE 18',
        iec60831: 'IEC 60831 / 60871',
      }),
      choiceSpec(
        'capacitorRule',
        phrase('designRules:voltageRule'),
        {
          arithmetic: phrase('designRules:arithmetic'),
          silva: phrase('designRules:silva'),
        },
        {
          term: phrase('designRules:capacitorRuleHelp'),
        },
      ),
      numberSpec('supplyOvervoltagePercent', phrase('designRules:supplyOvervoltage'), '%'),
      numberSpec('dampedReactorQ', phrase('designRules:dampedReactorqHelp'), undefined, {
        term: phrase('designRules:xRAtTuned'),
      }),
      numberSpec('capacitorLossWPerKvar', phrase('designRules:capacitorLosses'), 'W/kvar'),
      numberSpec('partMarginPercent', phrase('designRules:marginOnOtherParts'), '%', { term: 'duty' }),
    ],
  },
  ...UNIT_KIND_NAMES.flatMap((kind) => unitKind({ kind }).rulesForm?.() ?? []).map(({ title, fields }) => ({
    title,
    specs: fields.map(formSpec),
  })),
];

import { UNIT_KIND_NAMES, unitKind } from '../../../src-core/devices/filter';
import type { Phrase } from '../../../src-core/messages/phrase';
import { phrase } from '../../language/phrase';
import { choiceSpec, flagSpec, formSpec, numberSpec, type FieldSpec } from './spec';

export const DESIGN_RULE_GROUPS: { title: Phrase; specs: FieldSpec[] }[] = [
  {
    title: phrase('Margins', 'Margens', 'Margens'),
    specs: [
      numberSpec('marginPercent', phrase('Design margin', 'Margem de projeto', 'Margem de projeto'), '%', {
        term: phrase(
          'The search keeps every distortion this far under its limit. The verdict is still taken at the limit.',
          'A busca mantém cada distorção esta parcela abaixo do seu limite. O veredito continua a ser dado no limite.',
          'A pesquisa mantém cada distorção esta parcela abaixo do seu limite. O veredicto continua a ser dado no limite.',
        ),
      }),
      flagSpec(
        'tuneBelowOrder',
        phrase(
          'Keep each tuned branch below its order, over all tolerances',
          'Manter cada ramo sintonizado abaixo da sua ordem, em todas as tolerâncias',
          'Manter cada ramo sintonizado abaixo da sua ordem, em todas as tolerâncias',
        ),
      ),
      flagSpec(
        'qBySize',
        phrase(
          'Give each reactor the quality factor of its size',
          'Dar a cada reator o fator de qualidade do seu porte',
          'Dar a cada reatância o fator de qualidade do seu tamanho',
        ),
      ),
    ],
  },
  {
    title: phrase('Capacitors and reactors', 'Capacitores e reatores', 'Condensadores e bobinas'),
    specs: [
      choiceSpec(
        'capacitorStandard',
        phrase('Capacitor standard', 'Norma dos capacitores', 'Norma dos condensadores'),
        { ieee18: 'IEEE 18', iec60831: 'IEC 60831 / 60871' },
      ),
      choiceSpec(
        'capacitorRule',
        phrase('Voltage rule', 'Regra de tensão', 'Regra de tensão'),
        {
          arithmetic: phrase(
            'Arithmetic sum within 100 %',
            'Soma aritmética até 100 %',
            'Soma aritmética até 100 %',
          ),
          silva: phrase(
            'Contingency margins (Silva)',
            'Margens de contingência (Silva)',
            'Margens de contingência (Silva)',
          ),
        },
        {
          term: phrase(
            'The first keeps the standard’s margins for contingencies. The second spends them in normal service.',
            'A primeira reserva as margens da norma para contingências. A segunda as consome em operação normal.',
            'A primeira reserva as margens da norma para contingências. A segunda consome-as em serviço normal.',
          ),
        },
      ),
      numberSpec(
        'supplyOvervoltagePercent',
        phrase('Supply overvoltage', 'Sobretensão da rede', 'Sobretensão da rede'),
        '%',
      ),
      numberSpec(
        'dampedReactorQ',
        phrase(
          'Q of a damped filter’s reactor',
          'Q do reator de filtro amortecido',
          'Q da bobina de filtro amortecido',
        ),
        undefined,
        {
          term: phrase(
            'X/R, at the tuned order, of a high-pass or C-type filter’s reactor. It counts in the losses only.',
            'X/R, na ordem de sintonia, do reator de um filtro passa-altas ou tipo C. Conta apenas nas perdas.',
            'X/R, na ordem de sintonia, da bobina de um filtro passa-alto ou tipo C. Conta apenas nas perdas.',
          ),
        },
      ),
      numberSpec(
        'capacitorLossWPerKvar',
        phrase('Capacitor losses', 'Perdas nos capacitores', 'Perdas nos condensadores'),
        'W/kvar',
      ),
      numberSpec(
        'partMarginPercent',
        phrase('Margin on other parts', 'Margem dos demais componentes', 'Margem dos outros componentes'),
        '%',
        { term: 'duty' },
      ),
    ],
  },
  ...UNIT_KIND_NAMES.flatMap((kind) => unitKind({ kind }).rulesForm?.() ?? []).map(({ title, fields }) => ({
    title,
    specs: fields.map(formSpec),
  })),
];

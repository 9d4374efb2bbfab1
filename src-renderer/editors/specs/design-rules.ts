import type { Phrase } from '../../../src-core/messages/phrase';
import { phrase } from '../../language/phrase';
import { choiceSpec, numberSpec, type FieldSpec } from './spec';

const LAW = phrase(
  'A new zig-zag’s percentage is its value at 1 kVA times its kVA to this power.',
  'A porcentagem de um zigue-zague novo é o valor a 1 kVA vezes os seus kVA elevados a este expoente.',
  'A percentagem de um ziguezague novo é o valor a 1 kVA vezes os seus kVA elevados a este expoente.',
);
const powerLaw = (key: string, { en, 'pt-BR': br, 'pt-PT': pt }: Phrase): FieldSpec[] => [
  numberSpec(`zigzag.${key}.percentAt1Kva`, phrase(`${en} at 1 kVA`, `${br} a 1 kVA`, `${pt} a 1 kVA`), '%'),
  numberSpec(
    `zigzag.${key}.exponent`,
    phrase(`${en} exponent`, `${br}: expoente`, `${pt}: expoente`),
    undefined,
    { term: LAW },
  ),
];

export const DESIGN_RULE_GROUPS: { title: Phrase; specs: FieldSpec[] }[] = [
  {
    title: phrase('Capacitors and reactors', 'Capacitores e reatores', 'Condensadores e bobinas'),
    specs: [
      choiceSpec(
        'capacitorStandard',
        phrase('Capacitor standard', 'Norma dos capacitores', 'Norma dos condensadores'),
        { ieee18: 'IEEE 18', iec60831: 'IEC 60831' },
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
  {
    title: phrase('Active filters', 'Filtros ativos', 'Filtros ativos'),
    specs: [
      numberSpec('active.reservePercent', phrase('Reserve', 'Reserva', 'Reserva'), '%'),
      numberSpec(
        'active.neutralFactor',
        phrase('Neutral over phase rating', 'Corrente de neutro / de fase', 'Corrente de neutro / de fase'),
      ),
      numberSpec('active.lossPercent', phrase('Load losses', 'Perdas em carga', 'Perdas em carga'), '%'),
      numberSpec(
        'active.standbyLossPercent',
        phrase('Standby losses', 'Perdas em vazio', 'Perdas em vazio'),
        '%',
      ),
    ],
  },
  {
    title: phrase('Zig-zag filters', 'Filtros zigue-zague', 'Filtros ziguezague'),
    specs: [
      {
        type: 'numbers',
        key: 'zigzag.sizesKva',
        label: phrase('Sizes that are made', 'Potências fabricadas', 'Potências fabricadas'),
        unit: 'kVA',
        wide: true,
      },
      ...powerLaw('resistance', phrase('Resistance', 'Resistência', 'Resistência')),
      ...powerLaw('reactance', phrase('Reactance', 'Reatância', 'Reatância')),
      ...powerLaw('magnetizing', phrase('Magnetising', 'Excitação', 'Magnetização')),
      numberSpec('zigzag.coreLossPercent', phrase('Core losses', 'Perdas no núcleo', 'Perdas no ferro'), '%'),
      numberSpec(
        'zigzag.fluxDensityT',
        phrase('Flux density', 'Densidade de fluxo', 'Indução magnética'),
        'T',
      ),
      numberSpec(
        'zigzag.currentDensityAPerMm2',
        phrase('Current density', 'Densidade de corrente', 'Densidade de corrente'),
        'A/mm²',
      ),
    ],
  },
];

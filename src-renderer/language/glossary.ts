import { phrase } from './phrase';

/** One line on each term of the trade, shown by `Term` and beside fields. */
export const GLOSSARY = {
  thd: phrase(
    'Total harmonic distortion: the rms of all harmonics, as a percentage of the fundamental.',
    'Distorção harmônica total: o valor eficaz de todas as harmônicas, em porcentagem da fundamental.',
    'Distorção harmónica total: o valor eficaz de todas as harmónicas, em percentagem da fundamental.',
  ),
  tdd: phrase(
    'Total demand distortion: harmonic current as a percentage of the peak demand current, so light load does not inflate it.',
    'Distorção total de demanda: a corrente harmônica em porcentagem da corrente de demanda máxima; a carga leve não a infla.',
    'Distorção total da procura: a corrente harmónica em percentagem da corrente de ponta; a carga reduzida não a inflaciona.',
  ),
  pcc: phrase(
    'Point of common coupling: where the site meets the supply, and where the limits are checked.',
    'Ponto de acoplamento comum: onde a instalação encontra a rede e onde os limites são verificados.',
    'Ponto de ligação comum: onde a instalação encontra a rede e onde os limites são verificados.',
  ),
  order: phrase(
    'A frequency as a multiple of the fundamental: order 5 is 300 Hz on a 60 Hz supply.',
    'Uma frequência como múltiplo da fundamental: a ordem 5 é 300 Hz numa rede de 60 Hz.',
    'Uma frequência como múltiplo da fundamental: a ordem 5 é 250 Hz numa rede de 50 Hz.',
  ),
  detuning: phrase(
    'Tuning a branch below a harmonic (4.7 for the 5th), so that drift in its parts never brings a resonance onto it.',
    'Sintonizar o ramo abaixo da harmônica (4,7 para a 5.ª), para que a variação dos componentes não traga uma ressonância até ela.',
    'Sintonizar o ramo abaixo da harmónica (4,7 para a 5.ª), para que a deriva dos componentes não traga uma ressonância até ela.',
  ),
  qualityFactor: phrase(
    'How sharp the tuning is: a high value filters one order deeply, a low one damps a wide band.',
    'Quão aguda é a sintonia: um valor alto filtra bem uma ordem; um baixo amortece uma faixa larga.',
    'Quão aguda é a sintonia: um valor alto filtra bem uma ordem; um baixo amortece uma banda larga.',
  ),
  resonance: phrase(
    'The order at which capacitors and the supply’s inductance cancel, so that harmonics near it are amplified.',
    'A ordem em que os capacitores e a indutância da rede se anulam, amplificando as harmônicas próximas.',
    'A ordem em que os condensadores e a indutância da rede se anulam, amplificando as harmónicas próximas.',
  ),
  powerFactor: phrase(
    'Displacement power factor: the cosine of the angle between fundamental voltage and current.',
    'Fator de potência de deslocamento: o cosseno do ângulo entre tensão e corrente fundamentais.',
    'Fator de potência de deslocamento: o cosseno do ângulo entre a tensão e a corrente fundamentais.',
  ),
  shortCircuit: phrase(
    'Three-phase fault level at the supply: ask the utility. The lower it is, the more the voltage distorts.',
    'Nível de curto-circuito trifásico na entrada: peça à distribuidora. Quanto menor, mais a tensão se distorce.',
    'Potência de curto-circuito trifásico na entrada: peça-a ao operador da rede. Quanto menor, mais a tensão se distorce.',
  ),
  xr: phrase(
    'Reactance over resistance at the fundamental. The higher it is, the less a resonance is damped.',
    'Reatância sobre resistência na fundamental. Quanto maior, menos amortecida é uma ressonância.',
    'Reatância sobre resistência na fundamental. Quanto maior, menos amortecida é uma ressonância.',
  ),
  zeroSequence: phrase(
    'The part that is alike in all three phases, mostly orders 3, 9 and 15. It adds up in the neutral.',
    'A parte igual nas três fases, sobretudo as ordens 3, 9 e 15. Ela se soma no neutro.',
    'A parte igual nas três fases (homopolar), sobretudo as ordens 3, 9 e 15. Soma-se no neutro.',
  ),
  worstCase: phrase(
    'The least favourable value over all scenarios and all tolerances of parts and supply.',
    'O valor mais desfavorável em todos os cenários e em todas as tolerâncias dos componentes e da rede.',
    'O valor mais desfavorável em todos os cenários e em todas as tolerâncias dos componentes e da rede.',
  ),
  duty: phrase(
    'The voltage, current and kvar that a part must bear, against its rating.',
    'A tensão, a corrente e os kvar que um componente suporta, em relação aos seus valores nominais.',
    'A tensão, a corrente e os kvar que um componente suporta, face aos seus valores estipulados.',
  ),
  scenario: phrase(
    'One way in which the site runs, such as full production or a weekend. A design must comply in all of them.',
    'Um modo de operação da instalação, como plena produção ou fim de semana. A solução deve atender em todos.',
    'Um modo de funcionamento da instalação, como plena produção ou fim de semana. A solução tem de cumprir em todos.',
  ),
};

export type TermName = keyof typeof GLOSSARY;

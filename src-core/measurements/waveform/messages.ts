import { inEveryLanguage, phrasebook } from '../../messages/phrase';

export const say = phrasebook({
  'waveform.tooLarge': {
    en: 'The recording passes the limit of {values} values or {channels} channels. Export a shorter part, or fewer channels: a fifth of a second is enough.',
    'pt-BR':
      'O registro passa do limite de {values} valores ou {channels} canais. Exporte um trecho menor ou menos canais: um quinto de segundo basta.',
    'pt-PT':
      'O registo ultrapassa o limite de {values} valores ou {channels} canais. Exporte um troço mais curto ou menos canais: um quinto de segundo basta.',
  },
  'waveform.noCycle': {
    en: 'No cycle of the mains repeats in this file. It may hold less than one cycle, only noise or direct current, or an FFT trace. Save the waveform itself, two cycles or more.',
    'pt-BR':
      'Nenhum ciclo da rede se repete neste arquivo. Ele pode conter menos de um ciclo, só ruído ou corrente contínua, ou um traço de FFT. Salve a própria forma de onda, com dois ciclos ou mais.',
    'pt-PT':
      'Nenhum ciclo da rede se repete neste ficheiro. Pode conter menos de um ciclo, apenas ruído ou corrente contínua, ou um traçado de FFT. Guarde a própria forma de onda, com dois ciclos ou mais.',
  },
  'waveform.nothingFrom': {
    en: 'No whole cycle follows {startMs} ms. Start the window earlier.',
    'pt-BR': 'Não há um ciclo inteiro depois de {startMs} ms. Comece a janela mais cedo.',
    'pt-PT': 'Não há um ciclo inteiro depois de {startMs} ms. Comece a janela mais cedo.',
  },
  'waveform.nothingToAnalyse': {
    en: 'The record holds no alternating current or voltage, so there is nothing to analyse and THD is undefined.',
    'pt-BR':
      'O registro não contém corrente nem tensão alternada; não há o que analisar e a THD é indefinida.',
    'pt-PT':
      'O registo não contém corrente nem tensão alternada; não há nada para analisar e a THD é indefinida.',
  },
  'waveform.noCurrent': {
    en: 'No phase current flows in the window, so no load can be made. If a channel in volts comes from a current clamp, say so and give its amperes per volt as the scale.',
    'pt-BR':
      'Não há corrente de fase na janela, logo não é possível criar uma carga. Se um canal em volts vem de uma garra de corrente, indique isso e informe os amperes por volt como escala.',
    'pt-PT':
      'Não há corrente de fase na janela, pelo que não é possível criar uma carga. Se um canal em volts vem de uma pinça de corrente, indique-o e dê os amperes por volt como escala.',
  },
  'waveform.badAnswer': {
    en: '“{written}” will not do for {id}. A start is 0 ms or more, cycles are a whole number from 1 to 600, and a scale is any number but 0.',
    'pt-BR':
      '“{written}” não serve para {id}. O início é de 0 ms ou mais, os ciclos são um inteiro de 1 a 600 e a escala é qualquer número exceto 0.',
    'pt-PT':
      '“{written}” não serve para {id}. O início é de 0 ms ou mais, os ciclos são um inteiro de 1 a 600 e a escala é qualquer número exceto 0.',
  },
  'waveform.resampled': {
    en: 'The samples are unevenly spaced and were interpolated onto even steps, which lowers the highest orders a little.',
    'pt-BR':
      'As amostras têm espaçamento irregular e foram interpoladas em passos iguais, o que reduz um pouco as ordens mais altas.',
    'pt-PT':
      'As amostras têm espaçamento irregular e foram interpoladas em passos iguais, o que reduz um pouco as ordens mais altas.',
  },
  'waveform.missingSamples': {
    en: 'Samples missing or out of range in {channel}: {count}. Nothing is computed across them.',
    'pt-BR': 'Amostras ausentes ou fora de escala em {channel}: {count}. Nada é calculado sobre elas.',
    'pt-PT': 'Amostras em falta ou fora de escala em {channel}: {count}. Nada é calculado sobre elas.',
  },
  'waveform.severalStretches': {
    en: 'The record has gaps or several sample rates. The part from {startMs:1} ms, at {rate} samples a second, was used.',
    'pt-BR':
      'O registro tem lacunas ou várias taxas de amostragem. Foi usado o trecho a partir de {startMs:1} ms, a {rate} amostras por segundo.',
    'pt-PT':
      'O registo tem falhas ou várias taxas de amostragem. Foi usado o troço a partir de {startMs:1} ms, a {rate} amostras por segundo.',
  },
  'waveform.timeUnitFound': {
    en: 'The time column has no unit. It was read in {unit}, which gives the mains frequency.',
    'pt-BR': 'A coluna de tempo não tem unidade. Foi lida em {unit}, o que dá a frequência da rede.',
    'pt-PT': 'A coluna de tempo não tem unidade. Foi lida em {unit}, o que dá a frequência da rede.',
  },
  'waveform.wrongTimeBase': {
    en: 'The times as written give a fundamental of {frequency} Hz, which is no mains frequency: the time base looks wrong. The harmonics follow from the signal’s own cycle of {samples:0} samples and do not depend on it.',
    'pt-BR':
      'Os tempos do arquivo dão uma fundamental de {frequency} Hz, que não é frequência de rede: a base de tempo parece errada. As harmônicas vêm do ciclo do próprio sinal, de {samples:0} amostras, e não dependem dela.',
    'pt-PT':
      'Os tempos do ficheiro dão uma fundamental de {frequency} Hz, que não é frequência de rede: a base de tempo parece errada. As harmónicas vêm do ciclo do próprio sinal, de {samples:0} amostras, e não dependem dela.',
  },
  'waveform.askFrequency': {
    en: 'What was the real frequency?',
    'pt-BR': 'Qual era a frequência real?',
    'pt-PT': 'Qual era a frequência real?',
  },
  'waveform.frequencyAssumed': {
    en: 'The record is too short to measure the frequency. It fits {frequency} Hz, which was assumed.',
    'pt-BR':
      'O registro é curto demais para medir a frequência. Ele é compatível com {frequency} Hz, valor que foi adotado.',
    'pt-PT':
      'O registo é demasiado curto para medir a frequência. É compatível com {frequency} Hz, valor que foi assumido.',
  },
  'waveform.shortWindow': {
    en: 'The window holds {cycles} of the {standard} cycles that IEC 61000-4-7 asks for.',
    'pt-BR': 'A janela contém {cycles} dos {standard} ciclos que a IEC 61000-4-7 pede.',
    'pt-PT': 'A janela contém {cycles} dos {standard} ciclos que a IEC 61000-4-7 pede.',
  },
  'waveform.cutAtChange': {
    en: 'The signal changes by more than 10 % after cycle {cycles}, so the window ends there. Set its cycles to take in more.',
    'pt-BR':
      'O sinal varia mais de 10 % depois do ciclo {cycles}, e a janela termina ali. Defina os ciclos para incluir mais.',
    'pt-PT':
      'O sinal varia mais de 10 % depois do ciclo {cycles}, e a janela termina aí. Defina os ciclos para incluir mais.',
  },
  'waveform.unsteady': {
    en: 'The signal changes by more than 10 % after cycle {cycles} of the window. The harmonics are averages over a load that is not steady.',
    'pt-BR':
      'O sinal varia mais de 10 % depois do ciclo {cycles} da janela. As harmônicas são médias de uma carga que não é estável.',
    'pt-PT':
      'O sinal varia mais de 10 % depois do ciclo {cycles} da janela. As harmónicas são médias de uma carga que não é estável.',
  },
  'waveform.notHarmonic': {
    en: 'What is no harmonic in {channel} (noise, switching, interharmonics or a change of load) comes to {percent:0} % of its rms. THD and the load leave it out.',
    'pt-BR':
      'O que não é harmônica em {channel} (ruído, chaveamento, inter-harmônicas ou variação de carga) chega a {percent:0} % do seu valor eficaz. A THD e a carga não o incluem.',
    'pt-PT':
      'O que não é harmónica em {channel} (ruído, comutação, inter-harmónicas ou variação de carga) chega a {percent:0} % do seu valor eficaz. A THD e a carga não o incluem.',
  },
  'waveform.clipped': {
    en: 'The peaks of {channel} are flat, as when a signal passes the instrument’s range. If it did, the harmonics are wrong: record it again on a higher range.',
    'pt-BR':
      'Os picos de {channel} são planos, como quando o sinal passa da escala do instrumento. Se passou, as harmônicas estão erradas: grave de novo em uma escala maior.',
    'pt-PT':
      'Os picos de {channel} são planos, como quando o sinal excede a escala do instrumento. Se excedeu, as harmónicas estão erradas: grave de novo numa escala maior.',
  },
  'waveform.ordersLimited': {
    en: 'With {samples:0} samples a cycle, the record holds no order above {order}. THD stops there.',
    'pt-BR':
      'Com {samples:0} amostras por ciclo, o registro não contém ordens acima de {order}. A THD para aí.',
    'pt-PT':
      'Com {samples:0} amostras por ciclo, o registo não contém ordens acima de {order}. A THD fica por aí.',
  },
  'waveform.phaseGuessed': {
    en: 'The record has the currents of more than one circuit. “{used}” was used, and “{other}” was not. Check what each channel is taken as.',
    'pt-BR':
      'O registro tem correntes de mais de um circuito. “{used}” foi usada, e “{other}” não. Confira como cada canal foi entendido.',
    'pt-PT':
      'O registo tem correntes de mais de um circuito. “{used}” foi utilizada e “{other}” não. Confirme como foi entendido cada canal.',
  },
  'waveform.askRole': {
    en: 'What does “{channel}” hold?',
    'pt-BR': 'O que “{channel}” contém?',
    'pt-PT': 'O que contém “{channel}”?',
  },
  'waveform.roleTwice': {
    en: 'Two channels are both set to “{role}”. Change one of them.',
    'pt-BR': 'Dois canais estão definidos como “{role}”. Altere um deles.',
    'pt-PT': 'Dois canais estão definidos como “{role}”. Altere um deles.',
  },
  'waveform.thirdCurrent': {
    en: 'Two phase currents were recorded. The third was taken as minus their sum, which holds on three wires only.',
    'pt-BR':
      'Foram registradas duas correntes de fase. A terceira foi tomada como o oposto da soma, o que só vale a três fios.',
    'pt-PT':
      'Foram registadas duas correntes de fase. A terceira foi tomada como o simétrico da soma, o que só é válido a três fios.',
  },
  'waveform.twoClampsOpposed': {
    en: 'The two currents are less than 80° apart, so one clamp was taken as reversed and was turned round.',
    'pt-BR':
      'As duas correntes estão a menos de 80° uma da outra; uma garra foi considerada invertida e foi corrigida.',
    'pt-PT':
      'As duas correntes estão a menos de 80° uma da outra; uma pinça foi considerada invertida e foi corrigida.',
  },
  'waveform.voltageFromOtherPhase': {
    en: 'The current’s own phase voltage was not recorded. It was derived from another, taking the supply as balanced and in ABC order.',
    'pt-BR':
      'A tensão da fase da corrente não foi registrada. Foi obtida de outra, supondo a rede equilibrada e na sequência ABC.',
    'pt-PT':
      'A tensão da fase da corrente não foi registada. Foi obtida de outra, supondo a rede equilibrada e na sequência ABC.',
  },
});

export const frequencyChoices = [
  {
    value: 'asWritten',
    label: { en: 'As the times say', 'pt-BR': 'A que os tempos indicam', 'pt-PT': 'A que os tempos indicam' },
  },
  ...['50', '60'].map((value) => ({ value, label: inEveryLanguage(() => `${value} Hz`) })),
];

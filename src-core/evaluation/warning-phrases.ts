import { phrasebook } from '../messages/phrase';

export const warn = phrasebook({
  oldBankAboveRating: {
    en: 'The capacitors of “{name}” reach {percent:0} % of their rated voltage with harmonics added. The standard allows that as a contingency, but it shortens their life.',
    'pt-BR':
      'Os capacitores de “{name}” chegam a {percent:0} % da tensão nominal, somadas as harmônicas. A norma admite isso como contingência, mas a vida útil diminui.',
    'pt-PT':
      'Os condensadores de «{name}» atingem {percent:0} % da tensão estipulada, somadas as harmónicas. A norma admite-o como contingência, mas a vida útil diminui.',
  },
  servesNoOrder: {
    en: '“{name}” is tuned to {order:2}, which is neither detuned nor just below an order, so it makes a resonance near the order under it. Tune it a little below the order that it is to take.',
    'pt-BR':
      '“{name}” está sintonizado em {order:2}, o que não é dessintonia nem fica logo abaixo de uma ordem; por isso cria uma ressonância perto da ordem inferior. Sintonize-o um pouco abaixo da ordem que deve absorver.',
    'pt-PT':
      '«{name}» está sintonizado em {order:2}, o que não é dessintonia nem fica logo abaixo de uma ordem; por isso cria uma ressonância perto da ordem inferior. Sintonize-o um pouco abaixo da ordem que deve absorver.',
  },
  driftsPastOrder: {
    en: '“{name}” is tuned to {order:2}, and its tolerances and ageing take it to {highest:2}, past order {serves}, which it would then amplify. Tune it to {most:2} or lower.',
    'pt-BR':
      '“{name}” está sintonizado em {order:2}, e as tolerâncias e o envelhecimento o levam a {highest:2}, além da ordem {serves}, que passaria a amplificar. Sintonize-o em {most:2} ou menos.',
    'pt-PT':
      '«{name}» está sintonizado em {order:2}, e as tolerâncias e o envelhecimento levam-no a {highest:2}, além da ordem {serves}, que passaria a amplificar. Sintonize-o em {most:2} ou menos.',
  },
  twoTunings: {
    en: '“{name}” and “{other}” serve order {serves} with different tunings, so they share it unevenly and can resonate with each other. Give them one tuning, in equal steps.',
    'pt-BR':
      '“{name}” e “{other}” atendem à ordem {serves} com sintonias diferentes; por isso a repartem mal e podem ressonar entre si. Dê-lhes uma só sintonia, em estágios iguais.',
    'pt-PT':
      '«{name}» e «{other}» servem a ordem {serves} com sintonias diferentes; por isso repartem-na mal e podem ressoar entre si. Dê-lhes uma só sintonia, em escalões iguais.',
  },
  failsAsBuilt: {
    en: 'It passes as typed, but not with the parts that can be bought. {check}.',
    'pt-BR': 'Passa como foi digitada, mas não com os componentes de catálogo. {check}.',
    'pt-PT': 'Passa tal como foi introduzida, mas não com os componentes de catálogo. {check}.',
  },
  restsOnUnconfirmed: {
    en: 'The verdict rests on limits that could not be confirmed ({tables}). Check them against a licensed copy.',
    'pt-BR':
      'O resultado depende de limites que não foi possível confirmar ({tables}). Confira-os em um exemplar da norma.',
    'pt-PT':
      'O resultado depende de limites que não foi possível confirmar ({tables}). Confirme-os num exemplar da norma.',
  },
  earthFaultRises: {
    en: '“{name}” raises the earth-fault current at “{bus}” from {from} to {to}, and its neutral must withstand {neutral} until the fault clears. Check the breaking capacity and the protection settings there.',
    'pt-BR':
      '“{name}” eleva a corrente de falta à terra em “{bus}” de {from} para {to}, e o seu neutro deve suportar {neutral} até a falta ser eliminada. Verifique ali a capacidade de interrupção e os ajustes da proteção.',
    'pt-PT':
      '«{name}» eleva a corrente de defeito à terra em «{bus}» de {from} para {to}, e o seu neutro tem de suportar {neutral} até o defeito ser eliminado. Verifique aí o poder de corte e as regulações da proteção.',
  },
  standardOutsideItsRange: {
    en: '{standard} is not written for {kv} kV, but is applied at bus “{bus}”. Confirm those limits with the utility, or choose a standard for that voltage.',
    'pt-BR':
      '{standard} não foi escrita para {kv} kV, mas é aplicada na barra “{bus}”. Confirme esses limites com a distribuidora ou escolha uma norma para essa tensão.',
    'pt-PT':
      '{standard} não foi escrita para {kv} kV, mas é aplicada no barramento «{bus}». Confirme esses limites com o operador de rede ou escolha uma norma para essa tensão.',
  },
  standardDoesNotCover: {
    en: '{standard} has no limits here for {kv} kV, so it is not checked at bus “{bus}”.',
    'pt-BR': '{standard} não tem aqui limites para {kv} kV, e por isso não é verificada na barra “{bus}”.',
    'pt-PT': '{standard} não tem aqui limites para {kv} kV, pelo que não é verificada no barramento «{bus}».',
  },
  noDemandCurrent: {
    en: 'Nothing flows in “{branch}” as the site stands, so it has no demand current and its current limits are not checked. At the PCC, give limits.demandCurrentA.',
    'pt-BR':
      'Não circula corrente em “{branch}” na instalação atual: sem corrente de demanda, os limites de corrente não são verificados. No PAC, informe limits.demandCurrentA.',
    'pt-PT':
      'Não circula corrente em «{branch}» na instalação atual: sem corrente de carga máxima, os limites de corrente não são verificados. No ponto de ligação, indique limits.demandCurrentA.',
  },
  generatorWithoutNameplate: {
    en: 'Scenario “{scenario}” moves the supply to a lower voltage, so it is taken for a generator and judged on voltage THD alone. Give the generator’s nameplate to check its current and leading kvar too.',
    'pt-BR':
      'O cenário “{scenario}” leva a alimentação para uma tensão menor; por isso, é tratado como gerador e avaliado só pela THD de tensão. Informe a placa do gerador para verificar também a corrente e o kvar capacitivo.',
    'pt-PT':
      'O cenário «{scenario}» passa a alimentação para uma tensão mais baixa; por isso, é tratado como gerador e avaliado só pela THD da tensão. Indique a chapa do gerador para verificar também a corrente e o kvar capacitivo.',
  },
  supplyChangesVoltage: {
    en: 'Scenario “{scenario}” moves the supply to another voltage. Its currents are referred to the usual one, and held to the same limits. To judge the utility’s side alone, make a transformer or a cable the PCC.',
    'pt-BR':
      'O cenário “{scenario}” leva a alimentação para outra tensão. Suas correntes são referidas à tensão habitual e sujeitas aos mesmos limites. Para avaliar só o lado da concessionária, use um transformador ou cabo como PAC.',
    'pt-PT':
      'O cenário «{scenario}» passa a alimentação para outra tensão. As suas correntes são referidas à tensão habitual e sujeitas aos mesmos limites. Para avaliar só o lado da rede, use um transformador ou cabo como ponto de ligação.',
  },
  ordersNotModelled: {
    en: 'Orders above {maxOrder} are not modelled, so the standards’ limits on them are not checked. Raise maxOrder to 50.',
    'pt-BR':
      'As ordens acima de {maxOrder} não são modeladas, e os limites das normas para elas não são verificados. Aumente maxOrder para 50.',
    'pt-PT':
      'As ordens acima de {maxOrder} não são modeladas, e os limites das normas para elas não são verificados. Aumente maxOrder para 50.',
  },
  indicativePrices: {
    en: 'Prices are indicative. Replace them with quotations before buying.',
    'pt-BR': 'Os preços são indicativos. Substitua-os por cotações antes de comprar.',
    'pt-PT': 'Os preços são indicativos. Substitua-os por cotações antes de comprar.',
  },
  halfOfDowntime: {
    en: 'Avoided downtime is not counted: it needs both the cost of an hour and the hours avoided a year.',
    'pt-BR':
      'As paradas evitadas não são contadas: é preciso informar o custo da hora e as horas evitadas por ano.',
    'pt-PT':
      'As paragens evitadas não são contadas: é preciso indicar o custo da hora e as horas evitadas por ano.',
  },
  lossesNotCounted: {
    en: 'As it stands, the site is modelled above {thd} % voltage THD, where the model does not hold. No saving in losses is counted from that. Check the loads’ damping and the banks’ switching, or import a measurement.',
    'pt-BR':
      'Como está, a instalação é modelada acima de {thd} % de THD de tensão, onde o modelo não vale. Nenhuma economia de perdas é contada a partir disso. Confira o amortecimento das cargas e a manobra dos bancos, ou importe uma medição.',
    'pt-PT':
      'Tal como está, a instalação é modelada acima de {thd} % de THD de tensão, onde o modelo não é válido. Não se conta nenhuma poupança de perdas a partir disso. Verifique o amortecimento das cargas e a manobra das baterias, ou importe uma medição.',
  },
});

import { phrasebook } from '../messages/phrase';

export const say = phrasebook({
  'loadFlow.collapses': {
    en: 'The load flow collapses in scenario "{scenario}": the network cannot carry its loads. Check the loads\' kW and kvar, the supply\'s short-circuit power, and the ratings and lengths of transformers and cables.',
    'pt-BR':
      'O fluxo de potência colapsa no cenário "{scenario}": a rede não suporta as cargas. Verifique os kW e kvar das cargas, a potência de curto-circuito da fonte e as potências e comprimentos de transformadores e cabos.',
    'pt-PT':
      'O trânsito de potência colapsa no cenário "{scenario}": a rede não suporta as cargas. Verifique os kW e kvar das cargas, a potência de curto-circuito da alimentação e as potências e comprimentos de transformadores e cabos.',
  },
  'loadFlow.collapsesInTolerance': {
    en: 'The load flow collapses in scenario "{scenario}" with the short-circuit power at {shortCircuit:0} % and the transformers\' impedance at {transformer:0} %. Reduce the loads, or narrow the tolerances.',
    'pt-BR':
      'O fluxo de potência colapsa no cenário "{scenario}" com a potência de curto-circuito em {shortCircuit:0} % e a impedância dos transformadores em {transformer:0} %. Reduza as cargas ou estreite as tolerâncias.',
    'pt-PT':
      'O trânsito de potência colapsa no cenário "{scenario}" com a potência de curto-circuito a {shortCircuit:0} % e a impedância dos transformadores a {transformer:0} %. Reduza as cargas ou estreite as tolerâncias.',
  },
  'loadFlow.inOption': {
    en: '{cause} This is with option "{option}": check the kvar of its filters too, and what it removes.',
    'pt-BR':
      '{cause} Isto ocorre com a opção "{option}": verifique também os kvar dos seus filtros e o que ela remove.',
    'pt-PT':
      '{cause} Isto acontece com a opção "{option}": verifique também os kvar dos seus filtros e o que ela retira.',
  },
  'rectifier.unsettled': {
    en: 'Rectifier "{load}" reaches no steady state in scenario "{scenario}", so no figure is given. Check its kW and reactor, the strength of the supply, and any undamped capacitor near it.',
    'pt-BR':
      'O retificador "{load}" não atinge o regime permanente no cenário "{scenario}", e por isso não há resultados. Verifique os seus kW e o reator, a potência de curto-circuito da fonte e algum capacitor sem amortecimento por perto.',
    'pt-PT':
      'O retificador "{load}" não atinge o regime permanente no cenário "{scenario}", pelo que não há resultados. Verifique os seus kW e a bobina, a potência de curto-circuito da alimentação e algum condensador sem amortecimento por perto.',
  },
  'rectifier.unsettledInTolerance': {
    en: 'Rectifier "{load}" reaches no steady state in scenario "{scenario}" at one point within the tolerances, so no figure is given. Check its kW and reactor and any undamped capacitor near it, or narrow the tolerances.',
    'pt-BR':
      'O retificador "{load}" não atinge o regime permanente no cenário "{scenario}" em um ponto dentro das tolerâncias, e por isso não há resultados. Verifique os seus kW, o reator e algum capacitor sem amortecimento por perto, ou estreite as tolerâncias.',
    'pt-PT':
      'O retificador "{load}" não atinge o regime permanente no cenário "{scenario}" num ponto dentro das tolerâncias, pelo que não há resultados. Verifique os seus kW, a bobina e algum condensador sem amortecimento por perto, ou estreite as tolerâncias.',
  },
  'rectifier.inOption': {
    en: '{cause} This is with option "{option}".',
    'pt-BR': '{cause} Isto ocorre com a opção "{option}".',
    'pt-PT': '{cause} Isto acontece com a opção "{option}".',
  },
  'load.noNeutral': {
    en: 'Load "{load}" has four wires, but bus "{bus}" has no neutral in scenario "{scenario}". Give the load three wires, or feed the bus from a yn or zn winding.',
    'pt-BR':
      'A carga "{load}" tem quatro fios, mas a barra "{bus}" não tem neutro no cenário "{scenario}". Use três fios na carga ou alimente a barra por um enrolamento yn ou zn.',
    'pt-PT':
      'A carga "{load}" tem quatro condutores, mas o barramento "{bus}" não tem neutro no cenário "{scenario}". Use três condutores na carga ou alimente o barramento por um enrolamento yn ou zn.',
  },
});

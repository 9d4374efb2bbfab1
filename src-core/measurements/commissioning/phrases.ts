import { phrasebook } from '../../messages/phrase';

export const say = phrasebook({
  'accept.accepted': {
    en: 'The installation behaves as it was designed to, in all that was measured.',
    'pt-BR': 'A instalação se comporta como projetada, em tudo o que foi medido.',
    'pt-PT': 'A instalação comporta-se como foi projetada, em tudo o que foi medido.',
  },
  'accept.doubtful': {
    en: 'No limit was broken, but the measurement departs from the design. Look into it before signing off.',
    'pt-BR':
      'Nenhum limite foi violado, mas a medição se afasta do projeto. Investigue antes de dar o aceite.',
    'pt-PT': 'Nenhum limite foi violado, mas a medição afasta-se do projeto. Investigue antes da receção.',
  },
  'accept.rejected': {
    en: 'The measurement breaks a limit, or shows a branch outside its tolerances.',
    'pt-BR': 'A medição viola um limite ou mostra um ramo fora das tolerâncias.',
    'pt-PT': 'A medição viola um limite ou mostra um ramo fora das tolerâncias.',
  },
  'accept.noOption': {
    en: 'The log “{log}” is not of an option that the project has (“{option}”). Import it again, and say which design was built.',
    'pt-BR':
      'O registro “{log}” não é de uma opção que o projeto tenha (“{option}”). Importe-o novamente e indique a solução construída.',
    'pt-PT':
      'O registo “{log}” não é de uma opção que o projeto tenha (“{option}”). Importe-o de novo e indique a solução construída.',
  },
  'accept.noMainLog': {
    en: 'To accept “{option}”, import a log taken on the supply, a transformer or a cable once it was built.',
    'pt-BR':
      'Para o aceite de “{option}”, importe um registro feito na alimentação, em um transformador ou em um cabo após a construção.',
    'pt-PT':
      'Para a receção de “{option}”, importe um registo feito na alimentação, num transformador ou num cabo após a construção.',
  },
  'accept.noLoad': {
    en: 'The log “{log}” has neither current nor power, so the design cannot be scaled to its load. Import it with one of them.',
    'pt-BR':
      'O registro “{log}” não tem corrente nem potência, e o projeto não pode ser ajustado à sua carga. Importe-o com uma delas.',
    'pt-PT':
      'O registo “{log}” não tem corrente nem potência, e o projeto não pode ser ajustado à sua carga. Importe-o com uma delas.',
  },
  'accept.nothingFed': {
    en: 'No load of the project draws power where “{log}” was taken. Check the branch that the clamps were on.',
    'pt-BR':
      'Nenhuma carga do projeto consome potência onde “{log}” foi medido. Confira o ramo onde estavam as garras.',
    'pt-PT':
      'Nenhuma carga do projeto consome potência onde “{log}” foi medido. Verifique o ramo onde estavam as pinças.',
  },
  'accept.kvar': { en: 'Reactive power', 'pt-BR': 'Potência reativa', 'pt-PT': 'Potência reativa' },
  'accept.orderI': {
    en: '{harmonic} harmonic current',
    'pt-BR': 'Corrente da {harmonic} harmônica',
    'pt-PT': 'Corrente da {harmonic} harmónica',
  },
  'accept.standard': {
    en: '{standard} is not met. {name}: {value:2} % against a limit of {limit:2} %.',
    'pt-BR': '{standard} não é atendida. {name}: {value:2} % contra um limite de {limit:2} %.',
    'pt-PT': '{standard} não é cumprida. {name}: {value:2} % face a um limite de {limit:2} %.',
  },
  'accept.ownLimit': {
    en: 'The project’s own limit is not met. {name}: {value:2} % at the 95th percentile, against {limit:2} %.',
    'pt-BR':
      'O limite próprio do projeto não é atendido. {name}: {value:2} % no percentil 95, contra {limit:2} %.',
    'pt-PT':
      'O limite próprio do projeto não é cumprido. {name}: {value:2} % no percentil 95, face a {limit:2} %.',
  },
  'accept.noStandard': {
    en: 'No standard was judged: the project names none, or the log holds nothing that it limits.',
    'pt-BR':
      'Nenhuma norma foi avaliada: o projeto não indica nenhuma, ou o registro não tem nada que ela limite.',
    'pt-PT':
      'Nenhuma norma foi avaliada: o projeto não indica nenhuma, ou o registo não tem nada que ela limite.',
  },
  'accept.indicative': {
    en: 'The log is less than the standard asks for, so its verdict is indicative.',
    'pt-BR': 'O registro fica aquém do que a norma pede, e o veredito é apenas indicativo.',
    'pt-PT': 'O registo fica aquém do que a norma pede, pelo que o veredicto é apenas indicativo.',
  },
  'accept.littleLoad': {
    en: 'The site drew only {kw:0} kW of the {designKw:0} kW that it was designed for. Measure again under full load.',
    'pt-BR':
      'A instalação consumiu só {kw:0} kW dos {designKw:0} kW de projeto. Meça novamente a plena carga.',
    'pt-PT': 'A instalação consumiu só {kw:0} kW dos {designKw:0} kW de projeto. Meça de novo a plena carga.',
  },
  'accept.unlogged': {
    en: 'The current of “{names}” was not logged, so its tuning was not measured, and a small loss of capacitance may go unseen.',
    'pt-BR':
      'A corrente de “{names}” não foi registrada; sua sintonia não foi medida, e uma pequena perda de capacitância pode passar despercebida.',
    'pt-PT':
      'A corrente de “{names}” não foi registada; a sua sintonia não foi medida, e uma pequena perda de capacidade pode passar despercebida.',
  },
  'branch.noCurrent': {
    en: 'The log of “{name}” has no current. Import one with the branch’s current and its harmonics.',
    'pt-BR': 'O registro de “{name}” não tem corrente. Importe um com a corrente do ramo e suas harmônicas.',
    'pt-PT':
      'O registo de “{name}” não tem corrente. Importe um com a corrente do ramo e as suas harmónicas.',
  },
  'branch.sound': {
    en: '“{name}” is within its tolerances.',
    'pt-BR': '“{name}” está dentro das tolerâncias.',
    'pt-PT': '“{name}” está dentro das tolerâncias.',
  },
  'branch.partlyIn': {
    en: '“{name}” is within its tolerances, as far as it was in: {kvar:0} of its {designedKvar} kvar.',
    'pt-BR':
      '“{name}” está dentro das tolerâncias, na parte que esteve ligada: {kvar:0} dos seus {designedKvar} kvar.',
    'pt-PT':
      '“{name}” está dentro das tolerâncias, na parte que esteve ligada: {kvar:0} dos seus {designedKvar} kvar.',
  },
  'branch.out': {
    en: '“{name}” drew no current: it was switched off, has tripped, or has lost its fuses.',
    'pt-BR': '“{name}” não absorveu corrente: estava desligado, desarmou ou tem fusíveis queimados.',
    'pt-PT': '“{name}” não absorveu corrente: estava desligado, disparou ou tem fusíveis fundidos.',
  },
  'branch.lostCapacitance': {
    en: '“{name}” has {percent:1} % less capacitance than designed, and is tuned to {order:2} in place of {designedOrder:2}. Capacitors have failed or aged: measure each can, and replace the weak ones.',
    'pt-BR':
      '“{name}” tem {percent:1} % menos capacitância que o projetado e está sintonizado em {order:2} em vez de {designedOrder:2}. Há capacitores avariados ou envelhecidos: meça cada célula e troque as fracas.',
    'pt-PT':
      '“{name}” tem menos {percent:1} % de capacidade do que o projetado e está sintonizado em {order:2} em vez de {designedOrder:2}. Há condensadores avariados ou envelhecidos: meça cada um e substitua os fracos.',
  },
  'branch.smaller': {
    en: '“{name}” draws as if it had {percent:1} % less capacitance than designed. Capacitors have failed, or a part of it is out: measure each can.',
    'pt-BR':
      '“{name}” absorve como se tivesse {percent:1} % menos capacitância que o projetado. Há capacitores avariados, ou parte dele está fora: meça cada célula.',
    'pt-PT':
      '“{name}” absorve como se tivesse menos {percent:1} % de capacidade do que o projetado. Há condensadores avariados, ou parte dele está fora: meça cada um.',
  },
  'branch.larger': {
    en: '“{name}” draws as if it had {percent:1} % more capacitance than designed. Check the clamps’ ratio, the capacitors that were fitted, and for shorted elements.',
    'pt-BR':
      '“{name}” absorve como se tivesse {percent:1} % mais capacitância que o projetado. Confira a relação das garras, os capacitores instalados e se há elementos em curto.',
    'pt-PT':
      '“{name}” absorve como se tivesse mais {percent:1} % de capacidade do que o projetado. Verifique a relação das pinças, os condensadores instalados e se há elementos em curto-circuito.',
  },
  'branch.otherReactor': {
    en: 'The inductance of “{name}” is {percent:1} % off the design, and it is tuned to {order:2} in place of {designedOrder:2}. Check the reactor’s rating and tap.',
    'pt-BR':
      'A indutância de “{name}” difere {percent:1} % do projeto, e a sintonia é {order:2} em vez de {designedOrder:2}. Confira o valor e o tape do reator.',
    'pt-PT':
      'A indutância de “{name}” difere {percent:1} % do projeto, e a sintonia é {order:2} em vez de {designedOrder:2}. Verifique o valor e a tomada da reactância.',
  },
  'cause.lostCapacitance': {
    en: 'Most likely “{name}” has lost about {percent} % of its capacitance. Log its own current, or measure its cans, to be sure.',
    'pt-BR':
      'O mais provável é que “{name}” tenha perdido cerca de {percent} % da capacitância. Registre a corrente dele ou meça as células para confirmar.',
    'pt-PT':
      'O mais provável é que “{name}” tenha perdido cerca de {percent} % da capacidade. Registe a sua corrente ou meça os condensadores para confirmar.',
  },
  'cause.stepOut': {
    en: 'Most likely a step of {kvar} kvar of “{name}” is out. Check its fuses and contactor.',
    'pt-BR':
      'O mais provável é que um estágio de {kvar} kvar de “{name}” esteja fora. Confira os fusíveis e o contator.',
    'pt-PT':
      'O mais provável é que um escalão de {kvar} kvar de “{name}” esteja fora. Verifique os fusíveis e o contactor.',
  },
  'cause.branchOut': {
    en: 'Most likely “{name}” was not in service. Check its switch, fuses and protection.',
    'pt-BR':
      'O mais provável é que “{name}” estivesse fora de serviço. Confira a chave, os fusíveis e a proteção.',
    'pt-PT':
      'O mais provável é que “{name}” estivesse fora de serviço. Verifique o interruptor, os fusíveis e a proteção.',
  },
  'cause.stepsShort': {
    en: '“{name}” never had more than {kvar:0} kvar in, where this load calls for {expected:0} kvar. Most likely a step is out: check the fuses, the contactors and the controller’s target.',
    'pt-BR':
      '“{name}” nunca teve mais de {kvar:0} kvar ligados, quando esta carga pede {expected:0} kvar. O mais provável é um estágio fora: confira os fusíveis, os contatores e o alvo do controlador.',
    'pt-PT':
      '“{name}” nunca teve mais de {kvar:0} kvar ligados, quando esta carga pede {expected:0} kvar. O mais provável é um escalão fora: verifique os fusíveis, os contactores e o objetivo do regulador.',
  },
  'cause.moreLoad': {
    en: 'The site drew {kw:0} kW, more than the {designKw:0} kW that it was designed for. Check the design at the new load.',
    'pt-BR':
      'A instalação consumiu {kw:0} kW, mais que os {designKw:0} kW de projeto. Verifique a solução com a nova carga.',
    'pt-PT':
      'A instalação consumiu {kw:0} kW, mais do que os {designKw:0} kW de projeto. Verifique a solução com a nova carga.',
  },
  'cause.moreHarmonics': {
    en: '{name} is above what the design allows at this load, and no fault of a passive branch explains it. Most likely the loads draw more harmonics than they were given, or an active filter is off or at its limit.',
    'pt-BR':
      '{name} está acima do que o projeto admite nesta carga, e nenhum defeito de um ramo passivo o explica. O mais provável é que as cargas absorvam mais harmônicas que o informado, ou que um filtro ativo esteja desligado ou no limite.',
    'pt-PT':
      '{name} está acima do que o projeto admite nesta carga, e nenhum defeito de um ramo passivo o explica. O mais provável é que as cargas absorvam mais harmónicas do que o indicado, ou que um filtro ativo esteja desligado ou no limite.',
  },
  'cause.supply': {
    en: '{name} is above what the design allows at this load, though the currents are not. Most likely the supply is more distorted, or weaker, than the design took it to be.',
    'pt-BR':
      '{name} está acima do que o projeto admite nesta carga, mas as correntes não. O mais provável é que a rede esteja mais distorcida, ou seja mais fraca, do que o projeto considerou.',
    'pt-PT':
      '{name} está acima do que o projeto admite nesta carga, mas as correntes não. O mais provável é que a rede esteja mais distorcida, ou seja mais fraca, do que o projeto admitiu.',
  },
  'cause.untold': {
    en: '{name} is above what the design allows at this load. Log the harmonic currents too, to tell the supply from the loads.',
    'pt-BR':
      '{name} está acima do que o projeto admite nesta carga. Registre também as correntes harmônicas, para distinguir a rede das cargas.',
    'pt-PT':
      '{name} está acima do que o projeto admite nesta carga. Registe também as correntes harmónicas, para distinguir a rede das cargas.',
  },
  'cause.asDesigned': {
    en: 'At heavy load the equipment does what the design predicts, so the miss lies in the design or in other hours, not in what was built.',
    'pt-BR':
      'Em carga pesada, o equipamento faz o que o projeto prevê; a falha está no projeto ou em outras horas, e não no que foi construído.',
    'pt-PT':
      'Em carga elevada, o equipamento faz o que o projeto prevê; a falha está no projeto ou noutras horas, e não no que foi construído.',
  },
});

import { phrasebook } from '../../messages/phrase';

export const say = phrasebook({
  recommend: {
    en: 'We recommend “{name}”, for {price}',
    'pt-BR': 'Recomendamos “{name}”, por {price}',
    'pt-PT': 'Recomendamos «{name}», por {price}',
  },
  recommendFamily: {
    en: 'We recommend the {family} solution, for {price}',
    'pt-BR': 'Recomendamos a solução {family}, por {price}',
    'pt-PT': 'Recomendamos a solução {family}, por {price}',
  },
  passive: { en: 'passive', 'pt-BR': 'passiva', 'pt-PT': 'passiva' },
  hybrid: { en: 'hybrid', 'pt-BR': 'híbrida', 'pt-PT': 'híbrida' },
  active: { en: 'active', 'pt-BR': 'ativa', 'pt-PT': 'ativa' },
  sizedBank: {
    en: 'Automatic detuned bank ({size}, {percent} %, in {count} {count:step|steps})',
    'pt-BR': 'Banco automático dessintonizado ({size}, {percent} %, em {count} {count:estágio|estágios})',
    'pt-PT': 'Bateria automática dessintonizada ({size}, {percent} %, em {count} {count:escalão|escalões})',
  },
  installs: {
    en: 'New equipment, in all: {equipment}.',
    'pt-BR': 'Novos equipamentos, no total: {equipment}.',
    'pt-PT': 'Novos equipamentos, no total: {equipment}.',
  },
  removes: {
    en: 'The work includes removing {equipment}.',
    'pt-BR': 'A obra inclui a retirada de {equipment}.',
    'pt-PT': 'A obra inclui a remoção de {equipment}.',
  },
  quoted: { en: '“{name}”', 'pt-BR': '“{name}”', 'pt-PT': '«{name}»' },
  needsNothing: {
    en: 'The site needs no new equipment',
    'pt-BR': 'A instalação não precisa de novos equipamentos',
    'pt-PT': 'A instalação não precisa de novos equipamentos',
  },
  nothingComplies: {
    en: 'None of the options studied meets every limit',
    'pt-BR': 'Nenhuma das opções estudadas atende a todos os limites',
    'pt-PT': 'Nenhuma das opções estudadas cumpre todos os limites',
  },
  notAssessed: {
    en: 'Compliance was not assessed',
    'pt-BR': 'A conformidade não foi avaliada',
    'pt-PT': 'A conformidade não foi avaliada',
  },
  todayComplies: {
    en: 'The site meets its limits today',
    'pt-BR': 'A instalação atende hoje aos seus limites',
    'pt-PT': 'A instalação cumpre hoje os seus limites',
  },
  todayFails: {
    en: 'The site does not meet its limits today',
    'pt-BR': 'A instalação não atende hoje aos seus limites',
    'pt-PT': 'A instalação não cumpre hoje os seus limites',
  },
  notMet: {
    en: 'What it fails to meet: {tables}.',
    'pt-BR': 'O que não é atendido: {tables}.',
    'pt-PT': 'O que não é cumprido: {tables}.',
  },
  worstCaseHolds: {
    en: 'The site then meets every limit in every scenario, even with the components at their least favourable tolerances.',
    'pt-BR':
      'Com ela, a instalação atende a todos os limites em todos os cenários, mesmo com os componentes nas tolerâncias mais desfavoráveis.',
    'pt-PT':
      'Com ela, a instalação cumpre todos os limites em todos os cenários, mesmo com os componentes nas tolerâncias mais desfavoráveis.',
  },
  closest: {
    en: 'That option costs {price}. It is given for information only, and is not recommended.',
    'pt-BR': 'Essa opção custa {price}. É apresentada apenas para informação, e não é recomendada.',
    'pt-PT': 'Essa opção custa {price}. É apresentada apenas para informação, e não é recomendada.',
  },
  overBudget: {
    en: 'No option meets every limit within the budget',
    'pt-BR': 'Nenhuma opção atende a todos os limites dentro do orçamento',
    'pt-PT': 'Nenhuma opção cumpre todos os limites dentro do orçamento',
  },
  searchComplies: {
    en: 'A wider search did find a design that complies, for {price}. It is not set out in this document.',
    'pt-BR':
      'Uma busca mais ampla encontrou uma solução que atende, por {price}. Ela não é detalhada neste documento.',
    'pt-PT':
      'Uma pesquisa mais ampla encontrou uma solução que cumpre, por {price}. Não é detalhada neste documento.',
  },
  noDesign: {
    en: 'This report is a diagnosis: it proposes no equipment.',
    'pt-BR': 'Este relatório é um diagnóstico: não propõe equipamentos.',
    'pt-PT': 'Este relatório é um diagnóstico: não propõe equipamentos.',
  },
  unconfirmed: {
    en: 'This verdict rests on a limit that could not be confirmed against the published standard.',
    'pt-BR': 'Esta conclusão depende de um limite que não pôde ser confirmado na norma publicada.',
    'pt-PT': 'Esta conclusão depende de um limite que não pôde ser confirmado na norma publicada.',
  },
  failsAsBuilt: {
    en: 'With the catalogue parts nearest to its sizes it would not comply: its capacitors must be made to order.',
    'pt-BR':
      'Com as peças de catálogo mais próximas, ela não atenderia: os capacitores devem ser feitos sob encomenda.',
    'pt-PT':
      'Com as peças de catálogo mais próximas não cumpriria: os condensadores têm de ser feitos por encomenda.',
  },
  indicative: {
    en: 'Indicative, installed',
    'pt-BR': 'Indicativo, instalado',
    'pt-PT': 'Indicativo, instalado',
  },
  installed: { en: 'Installed', 'pt-BR': 'Instalado', 'pt-PT': 'Instalado' },
  voltageDistortion: {
    en: 'Voltage distortion',
    'pt-BR': 'Distorção da tensão',
    'pt-PT': 'Distorção da tensão',
  },
  currentDistortion: {
    en: 'Current distortion',
    'pt-BR': 'Distorção da corrente',
    'pt-PT': 'Distorção da corrente',
  },
  wasToday: {
    en: 'Worst-case {figure} at the connection point; {value:2} % today',
    'pt-BR': '{figure} no ponto de conexão, no pior caso; hoje, {value:2} %',
    'pt-PT': '{figure} no ponto de ligação, no pior caso; hoje, {value:2} %',
  },
  worstCase: {
    en: 'Worst-case {figure} at the connection point today',
    'pt-BR': '{figure} no ponto de conexão hoje, no pior caso',
    'pt-PT': '{figure} no ponto de ligação hoje, no pior caso',
  },
  inYears: { en: '{years:1} years', 'pt-BR': '{years:1} anos', 'pt-PT': '{years:1} anos' },
  savedEachYear: {
    en: 'Saves {amount} a year, net of its running costs',
    'pt-BR': 'Economiza {amount} por ano, descontada a operação',
    'pt-PT': 'Poupa {amount} por ano, descontada a exploração',
  },
  overYears: { en: 'Over {years} years', 'pt-BR': 'Em {years} anos', 'pt-PT': 'Em {years} anos' },
  checksFailed: {
    en: 'Checks failed',
    'pt-BR': 'Verificações não atendidas',
    'pt-PT': 'Verificações não cumpridas',
  },
  ofChecks: {
    en: 'Today, of {count} made',
    'pt-BR': 'Hoje, de {count} realizadas',
    'pt-PT': 'Hoje, de {count} realizadas',
  },
  findingsLead: {
    en: 'With nominal values, the main findings are these:',
    'pt-BR': 'Com valores nominais, as principais constatações são estas:',
    'pt-PT': 'Com valores nominais, as principais constatações são estas:',
  },
  lowest: {
    en: 'Today, in the worst scenario',
    'pt-BR': 'Hoje, no pior cenário',
    'pt-PT': 'Hoje, no pior cenário',
  },
  problem: { en: 'The problem', 'pt-BR': 'O problema', 'pt-PT': 'O problema' },
  situation: { en: 'The situation', 'pt-BR': 'A situação', 'pt-PT': 'A situação' },
  harmonics: {
    en: 'Drives, rectifiers and electronic equipment draw current in pulses rather than in a smooth wave. These harmonics distort the voltage, overheat transformers, cables and capacitors, and can stop production.',
    'pt-BR':
      'Inversores, retificadores e equipamentos eletrônicos absorvem corrente em pulsos, e não em uma onda suave. Essas harmônicas distorcem a tensão, aquecem transformadores, cabos e capacitores e podem parar a produção.',
    'pt-PT':
      'Variadores, retificadores e equipamentos eletrónicos absorvem corrente em impulsos, e não numa onda suave. Estas harmónicas distorcem a tensão, aquecem transformadores, cabos e condensadores e podem parar a produção.',
  },
  failing: {
    en: 'As it stands, the site fails {failed} of {count} checks.',
    'pt-BR': 'Como está, a instalação não atende a {failed} de {count} verificações.',
    'pt-PT': 'Tal como está, a instalação não cumpre {failed} de {count} verificações.',
  },
  passing: {
    en: 'As it stands, the site passes every check.',
    'pt-BR': 'Como está, a instalação atende a todas as verificações.',
    'pt-PT': 'Tal como está, a instalação cumpre todas as verificações.',
  },
  noLimits: {
    en: 'No standard or limit of the project applies to this site, so its distortion is described but not judged.',
    'pt-BR':
      'Nenhuma norma ou limite do projeto se aplica a esta instalação; por isso a distorção é descrita, mas não julgada.',
    'pt-PT':
      'Nenhuma norma ou limite do projeto se aplica a esta instalação, pelo que a distorção é descrita, mas não julgada.',
  },
  choices: {
    en: 'Passive, hybrid or active',
    'pt-BR': 'Passivo, híbrido ou ativo',
    'pt-PT': 'Passivo, híbrido ou ativo',
  },
  solution: { en: 'Solution', 'pt-BR': 'Solução', 'pt-PT': 'Solução' },
  passiveIs: {
    en: 'Passive: capacitors and reactors',
    'pt-BR': 'Passiva: capacitores e reatores',
    'pt-PT': 'Passiva: condensadores e reatâncias',
  },
  hybridIs: {
    en: 'Hybrid: a zig-zag filter, or passive and active together',
    'pt-BR': 'Híbrida: filtro zigue-zague, ou passivo e ativo juntos',
    'pt-PT': 'Híbrida: filtro ziguezague, ou passivo e ativo juntos',
  },
  activeIs: {
    en: 'Active: electronics that cancel the harmonics',
    'pt-BR': 'Ativa: eletrônica que cancela as harmônicas',
    'pt-PT': 'Ativa: eletrónica que anula as harmónicas',
  },
  otherIs: {
    en: 'Changes with no new filter',
    'pt-BR': 'Alterações sem filtros novos',
    'pt-PT': 'Alterações sem filtros novos',
  },
  fromSearch: { en: 'From the search', 'pt-BR': 'Da busca', 'pt-PT': 'Da pesquisa' },
  notStudied: { en: 'Not studied', 'pt-BR': 'Não estudada', 'pt-PT': 'Não estudada' },
  noneFound: { en: 'None found', 'pt-BR': 'Nenhuma encontrada', 'pt-PT': 'Nenhuma encontrada' },
  choicesNote: {
    en: 'Each row is the option that this document sets out, or else that kind’s compliant option of lowest lifetime cost, or else its nearest miss. Distortion is the worst case at the point of common coupling.',
    'pt-BR':
      'Cada linha é a opção que este documento apresenta ou, na falta dela, a opção conforme desse tipo com o menor custo no ciclo de vida, ou a que chega mais perto. A distorção é a do pior caso no ponto de acoplamento comum.',
    'pt-PT':
      'Cada linha é a opção que este documento apresenta ou, na falta dela, a opção conforme desse tipo com o menor custo do ciclo de vida, ou a que fica mais perto. A distorção é a do pior caso no ponto de ligação.',
  },
  searchNote: {
    en: 'A design from the search is shown for comparison only.',
    'pt-BR': 'Uma solução da busca é mostrada apenas para comparação.',
    'pt-PT': 'Uma solução da pesquisa é mostrada apenas para comparação.',
  },
  sized: { en: '{kind} ({size})', 'pt-BR': '{kind} ({size})', 'pt-PT': '{kind} ({size})' },
});

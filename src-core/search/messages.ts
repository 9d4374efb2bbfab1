import { phrasebook } from '../messages/phrase';

export const say = phrasebook({
  'summary.winsNet': {
    en: 'The {family} design wins: counting what the tariff saves, it costs {amount} less over its life than the {runnerUp} design.{binding}',
    'pt-BR':
      'Vence o projeto {family}: contadas as economias na tarifa, custa {amount} a menos ao longo da vida útil que o projeto {runnerUp}.{binding}',
    'pt-PT':
      'Vence a solução {family}: contadas as poupanças na tarifa, custa menos {amount} ao longo da vida útil do que a solução {runnerUp}.{binding}',
  },
  'tariff.pays': {
    en: 'Over the study, the winner saves {amount} more than it costs.',
    'pt-BR': 'No período do estudo, a solução vencedora economiza {amount} a mais do que custa.',
    'pt-PT': 'No período do estudo, a solução vencedora poupa mais {amount} do que custa.',
  },
  'tariff.removal': {
    en: 'Only taking the old equipment out would comply too, but with the charges that follow it would cost {amount} more.',
    'pt-BR':
      'Apenas retirar o equipamento antigo também atenderia, mas, com as cobranças decorrentes, custaria {amount} a mais.',
    'pt-PT':
      'Retirar apenas o equipamento antigo também cumpriria, mas, com os encargos que daí resultam, custaria mais {amount}.',
  },
  'tariff.optional': {
    en: 'The site complies as it stands: this design is for its savings alone.',
    'pt-BR': 'A instalação já atende como está: esta solução serve apenas para economizar.',
    'pt-PT': 'A instalação já cumpre tal como está: esta solução serve apenas para poupar.',
  },
  'summary.noLimits': {
    en: 'The project sets no limits, so there is nothing to design for. Choose a standard or set your own limits.',
    'pt-BR':
      'O projeto não define limites, portanto não há o que dimensionar. Escolha uma norma ou defina limites próprios.',
    'pt-PT':
      'O projeto não define limites, pelo que não há nada a dimensionar. Escolha uma norma ou defina limites próprios.',
  },
  'summary.needsNothing': {
    en: 'The site meets every limit as it stands, in the worst case too. It needs no filter.',
    'pt-BR': 'A instalação atende a todos os limites como está, mesmo no pior caso. Não precisa de filtro.',
    'pt-PT': 'A instalação cumpre todos os limites tal como está, mesmo no pior caso. Não precisa de filtro.',
  },
  'summary.removalOnly': {
    en: 'The site needs no filter: removing {equipment} is enough to meet every limit.',
    'pt-BR': 'A instalação não precisa de filtro: basta remover {equipment} para atender a todos os limites.',
    'pt-PT': 'A instalação não precisa de filtro: basta retirar {equipment} para cumprir todos os limites.',
  },
  'summary.capacitorOnly': {
    en: 'The site needs only a capacitor bank, of {kvar:1} kvar, and no filter.{binding}',
    'pt-BR':
      'A instalação precisa apenas de um banco de capacitores, de {kvar:1} kvar, e de nenhum filtro.{binding}',
    'pt-PT':
      'A instalação precisa apenas de uma bateria de condensadores, de {kvar:1} kvar, e de nenhum filtro.{binding}',
  },
  'summary.wins': {
    en: 'The {family} design wins: its {objective} is {percent:1} % below that of the {runnerUp} design.{binding}',
    'pt-BR':
      'Vence o projeto {family}: {objective} {percent:1} % abaixo do valor do projeto {runnerUp}.{binding}',
    'pt-PT':
      'Vence a solução {family}: {objective} {percent:1} % abaixo do valor da solução {runnerUp}.{binding}',
  },
  'summary.winsAlone': {
    en: 'The {family} design wins: no other was found that meets every limit.{binding}',
    'pt-BR': 'Vence o projeto {family}: não foi encontrado outro que atenda a todos os limites.{binding}',
    'pt-PT': 'Vence a solução {family}: não foi encontrada outra que cumpra todos os limites.{binding}',
  },
  'summary.nothingComplies': {
    en: 'No design was found that meets every limit. The nearest is the {family} one, blocked by this: {check}. {next}',
    'pt-BR':
      'Não foi encontrado projeto que atenda a todos os limites. O mais próximo é o {family}, impedido por: {check}. {next}',
    'pt-PT':
      'Não foi encontrada solução que cumpra todos os limites. A mais próxima é a {family}, impedida por: {check}. {next}',
  },
  'summary.noDesign': {
    en: 'No design was found. Allow more buses or kinds of filter, or raise the budget or the kvar ceiling.',
    'pt-BR':
      'Nenhum projeto foi encontrado. Permita mais barras ou tipos de filtro, ou aumente o orçamento ou o teto de kvar.',
    'pt-PT':
      'Não foi encontrada nenhuma solução. Permita mais barramentos ou tipos de filtro, ou aumente o orçamento ou o teto de kvar.',
  },
  'summary.cancelled': {
    en: 'The search was cancelled before it found a design that meets every limit. Let it run to its end.',
    'pt-BR':
      'A busca foi cancelada antes de encontrar um projeto que atenda a todos os limites. Deixe-a ir até o fim.',
    'pt-PT':
      'A pesquisa foi cancelada antes de encontrar uma solução que cumpra todos os limites. Deixe-a correr até ao fim.',
  },
  'binding.sentence': {
    en: ' Binding limit: {check}.',
    'pt-BR': ' Limite determinante: {check}.',
    'pt-PT': ' Limite determinante: {check}.',
  },
  'binding.maxKvar': {
    en: 'the ceiling of {maxKvar} kvar',
    'pt-BR': 'o teto de {maxKvar} kvar',
    'pt-PT': 'o teto de {maxKvar} kvar',
  },
  'binding.budget': {
    en: 'the budget of {budget}',
    'pt-BR': 'o orçamento de {budget}',
    'pt-PT': 'o orçamento de {budget}',
  },
  'family.complies': {
    en: 'Meets every limit.{binding}',
    'pt-BR': 'Atende a todos os limites.{binding}',
    'pt-PT': 'Cumpre todos os limites.{binding}',
  },
  'family.blocked': {
    en: 'No design of this family was found that complies. This is the nearest, blocked by: {check}. {next}',
    'pt-BR':
      'Não foi encontrado projeto desta família que atenda aos limites. Este é o mais próximo, impedido por: {check}. {next}',
    'pt-PT':
      'Não foi encontrada solução desta família que cumpra os limites. Esta é a mais próxima, impedida por: {check}. {next}',
  },
  'family.ruledOut': {
    en: 'The search settings rule this family out: they allow none of its kinds of filter.',
    'pt-BR': 'As configurações da busca excluem esta família: não permitem os seus tipos de filtro.',
    'pt-PT': 'As definições da pesquisa excluem esta família: não permitem os seus tipos de filtro.',
  },
  'family.notNeeded': {
    en: 'This family has nothing to add here: no design was found that needs its devices.',
    'pt-BR':
      'Esta família nada acrescenta aqui: não foi encontrado projeto que precise dos seus equipamentos.',
    'pt-PT':
      'Esta família nada acrescenta aqui: não foi encontrada solução que precise dos seus equipamentos.',
  },
  'family.overBudget': {
    en: 'No design of this family was found within the budget of {budget}. A larger budget may allow one.',
    'pt-BR':
      'Não foi encontrado projeto desta família dentro do orçamento de {budget}. Um orçamento maior pode permitir um.',
    'pt-PT':
      'Não foi encontrada solução desta família dentro do orçamento de {budget}. Um orçamento maior pode permitir uma.',
  },
  'family.cancelled': {
    en: 'The search was cancelled before it had a design of this family.',
    'pt-BR': 'A busca foi cancelada antes de ter um projeto desta família.',
    'pt-PT': 'A pesquisa foi cancelada antes de ter uma solução desta família.',
  },
  'zigzag.saves': {
    en: 'A zig-zag saves {amount:0} {currency} ({percent:1} %) of {cost} against the best design without one.',
    'pt-BR':
      'Um zigue-zague economiza {amount:0} {currency} ({percent:1} %) de {cost} em relação ao melhor projeto sem ele.',
    'pt-PT':
      'Um ziguezague poupa {amount:0} {currency} ({percent:1} %) de {cost} face à melhor solução sem ele.',
  },
  'zigzag.costs': {
    en: 'A zig-zag adds {amount:0} {currency} ({percent:1} %) of {cost} against the best design without one.',
    'pt-BR':
      'Um zigue-zague acrescenta {amount:0} {currency} ({percent:1} %) de {cost} em relação ao melhor projeto sem ele.',
    'pt-PT':
      'Um ziguezague acrescenta {amount:0} {currency} ({percent:1} %) de {cost} face à melhor solução sem ele.',
  },
  'zigzag.essential': {
    en: 'Only designs with a zig-zag were found to meet every limit.',
    'pt-BR': 'Só foram encontrados projetos com zigue-zague que atendem a todos os limites.',
    'pt-PT': 'Só foram encontradas soluções com ziguezague que cumprem todos os limites.',
  },
  'zigzag.useless': {
    en: 'A zig-zag was tried, but no design that needs one meets every limit.',
    'pt-BR': 'Um zigue-zague foi testado, mas nenhum projeto que precise dele atende a todos os limites.',
    'pt-PT': 'Foi testado um ziguezague, mas nenhuma solução que precise dele cumpre todos os limites.',
  },
  'family.notAssessed': {
    en: 'No limit applies, so it is not judged.{binding}',
    'pt-BR': 'Nenhum limite se aplica; por isso não é julgado.{binding}',
    'pt-PT': 'Nenhum limite se aplica, pelo que não é julgada.{binding}',
  },
  'margin.costs': {
    en: 'The design margin of {asked} % adds about {amount} to the {cost}, against the cheapest design found that only just complies, which is the {family} one. The margin is set in the design rules.',
    'pt-BR':
      'A margem de projeto de {asked} % acrescenta cerca de {amount} ({cost}), em relação ao projeto mais barato encontrado que apenas atende aos limites, que é o {family}. A margem é definida nas regras de projeto.',
    'pt-PT':
      'A margem de projeto de {asked} % acrescenta cerca de {amount} ({cost}), face à solução mais barata encontrada que apenas cumpre os limites, que é a {family}. A margem define-se nas regras de projeto.',
  },
  'margin.free': {
    en: 'No cheaper design was found without the design margin of {asked} %.',
    'pt-BR': 'Não foi encontrado projeto mais barato sem a margem de projeto de {asked} %.',
    'pt-PT': 'Não foi encontrada solução mais barata sem a margem de projeto de {asked} %.',
  },
  'summary.winsByMargin': {
    en: 'The {family} design wins: no other was found that keeps the design margin.{binding}',
    'pt-BR': 'Vence o projeto {family}: não foi encontrado outro que mantenha a margem de projeto.{binding}',
    'pt-PT': 'Vence a solução {family}: não foi encontrada outra que mantenha a margem de projeto.{binding}',
  },
  'summary.shortOfMargin': {
    en: 'No design was found that keeps the design margin of {asked} %. The {family} one complies and comes nearest, with {kept} %.{binding}',
    'pt-BR':
      'Não foi encontrado projeto que mantenha a margem de projeto de {asked} %. O {family} atende aos limites e é o mais próximo, com {kept} %.{binding}',
    'pt-PT':
      'Não foi encontrada solução que mantenha a margem de projeto de {asked} %. A {family} cumpre os limites e é a mais próxima, com {kept} %.{binding}',
  },
  'family.shortOfMargin': {
    en: 'Meets every limit, but with a margin of {kept} % where {asked} % was asked for.{binding}',
    'pt-BR':
      'Atende a todos os limites, mas com margem de {kept} %, quando foram pedidos {asked} %.{binding}',
    'pt-PT': 'Cumpre todos os limites, mas com margem de {kept} %, quando foram pedidos {asked} %.{binding}',
  },
  'next.budget': {
    en: 'The budget of {budget} holds it back: a dearer design may comply.',
    'pt-BR': 'O orçamento de {budget} é o que o limita: um projeto mais caro pode atender.',
    'pt-PT': 'O orçamento de {budget} é o que a limita: uma solução mais cara pode cumprir.',
  },
  'next.maxKvar': {
    en: 'The ceiling of {maxKvar} kvar holds it back: a larger design may comply.',
    'pt-BR': 'O teto de {maxKvar} kvar é o que o limita: um projeto maior pode atender.',
    'pt-PT': 'O teto de {maxKvar} kvar é o que a limita: uma solução maior pode cumprir.',
  },
  'next.widen': {
    en: 'More branches, buses or kinds of filter may help.',
    'pt-BR': 'Mais ramos, barras ou tipos de filtro podem ajudar.',
    'pt-PT': 'Mais ramos, barramentos ou tipos de filtro podem ajudar.',
  },
});

/** As they stand inside a sentence, after "projeto" in Brazil and "solução" in Portugal. */
export const FAMILY_WORDS = {
  passive: { en: 'passive', 'pt-BR': 'passivo', 'pt-PT': 'passiva' },
  hybrid: { en: 'hybrid', 'pt-BR': 'híbrido', 'pt-PT': 'híbrida' },
  active: { en: 'active', 'pt-BR': 'ativo', 'pt-PT': 'ativa' },
};

export const OBJECTIVE_WORDS = {
  netCost: { en: 'net cost', 'pt-BR': 'custo líquido', 'pt-PT': 'custo líquido' },
  lifetimeCost: {
    en: 'lifetime cost',
    'pt-BR': 'custo ao longo da vida útil',
    'pt-PT': 'custo ao longo da vida útil',
  },
  capitalCost: { en: 'capital cost', 'pt-BR': 'investimento', 'pt-PT': 'investimento' },
  thdV: {
    en: 'worst-case voltage THD',
    'pt-BR': 'DHT de tensão no pior caso',
    'pt-PT': 'THD de tensão no pior caso',
  },
  thdI: {
    en: 'worst-case current THD',
    'pt-BR': 'DHT de corrente no pior caso',
    'pt-PT': 'THD de corrente no pior caso',
  },
};

import type { Phrase } from '../messages/phrase';
import type { ProposalSection } from '../project/proposal-schema';

export const SECTION_NAMES: Record<ProposalSection, Phrase> = {
  cover: { en: 'Cover', 'pt-BR': 'Capa', 'pt-PT': 'Capa' },
  summary: { en: 'Executive summary', 'pt-BR': 'Resumo executivo', 'pt-PT': 'Sumário executivo' },
  site: { en: 'The site', 'pt-BR': 'A instalação', 'pt-PT': 'A instalação' },
  diagnosis: { en: 'Diagnosis', 'pt-BR': 'Diagnóstico', 'pt-PT': 'Diagnóstico' },
  options: { en: 'The options compared', 'pt-BR': 'Comparação das opções', 'pt-PT': 'Comparação das opções' },
  design: {
    en: 'The recommended design',
    'pt-BR': 'A solução recomendada',
    'pt-PT': 'A solução recomendada',
  },
  compliance: { en: 'Compliance', 'pt-BR': 'Conformidade', 'pt-PT': 'Conformidade' },
  costs: { en: 'Materials and costs', 'pt-BR': 'Materiais e custos', 'pt-PT': 'Materiais e custos' },
  method: { en: 'Assumptions and method', 'pt-BR': 'Premissas e método', 'pt-PT': 'Pressupostos e método' },
};

import { phrase, type Phrase } from '../messages/phrase';
import type { ProposalSection } from '../project/proposal-schema';

export const SECTION_NAMES: Record<ProposalSection, Phrase> = {
  cover: phrase('sectionNames:cover'),
  summary: phrase('sectionNames:summary'),
  site: phrase('sectionNames:site'),
  diagnosis: phrase('common:diagnosis'),
  options: phrase('sectionNames:options'),
  design: phrase('sectionNames:design'),
  compliance: phrase('common:compliance'),
  costs: phrase('sectionNames:costs'),
  method: phrase('sectionNames:method'),
};

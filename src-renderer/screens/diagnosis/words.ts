import type { Severity } from '../../../src-core/diagnosis/diagnosis-result';
import type { Phrase } from '../../../src-core/messages/phrase';
import type { Triple } from '../../../src-core/numerics/sequence';
import { SUPPLY } from '../../../src-core/project/project';
import { phrase, t } from '../../language/text';
import { branchName, busName } from '../../results/names';

export const SEVERITY_NAMES: Record<Severity, Phrase> = {
  danger: phrase('Serious', 'Grave', 'Grave'),
  caution: phrase('Caution', 'Atenção', 'Atenção'),
  info: phrase('Note', 'Nota', 'Nota'),
};

export const SEQUENCE_NAMES: Triple<Phrase> = [
  phrase('Zero sequence', 'Sequência zero', 'Sequência homopolar'),
  phrase('Positive sequence', 'Sequência positiva', 'Sequência direta'),
  phrase('Negative sequence', 'Sequência negativa', 'Sequência inversa'),
];

/** Words that several of the tabs use. */
export const WORDS = {
  bothSequences: phrase('Positive and negative', 'Positiva e negativa', 'Direta e inversa'),
  branch: phrase('Branch', 'Ramo', 'Ramo'),
  phase: phrase('Phase {phase}', 'Fase {phase}', 'Fase {phase}'),
  neutral: phrase('Neutral', 'Neutro', 'Neutro'),
  dead: phrase(
    'This bus has no supply in this scenario',
    'Esta barra está sem alimentação neste cenário',
    'Este barramento está sem alimentação neste cenário',
  ),
  chooseAnother: phrase(
    'Choose another bus or scenario above.',
    'Escolha outra barra ou outro cenário acima.',
    'Escolha outro barramento ou outro cenário acima.',
  ),
  noHarmonics: phrase('No harmonics here', 'Não há harmônicas aqui', 'Não há harmónicas aqui'),
  openSite: phrase('Open the Site step', 'Abrir a etapa Instalação', 'Abrir o passo Instalação'),
};

const VOLTAGE_AT = phrase('Voltage at {bus}', 'Tensão em {bus}', 'Tensão em {bus}');
const CURRENT_IN = phrase('Current in {branch}', 'Corrente em {branch}', 'Corrente em {branch}');
const SUPPLY_CURRENT = phrase('Supply current', 'Corrente da rede', 'Corrente da rede');

export const voltageTitle = (bus: string): string => t(VOLTAGE_AT, { bus: busName(bus) });
export const currentTitle = (branch: string): string =>
  branch === SUPPLY ? t(SUPPLY_CURRENT) : t(CURRENT_IN, { branch: branchName(branch) });

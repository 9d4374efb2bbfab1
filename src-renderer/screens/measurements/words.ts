import type { Phrase } from '../../../src-core/messages/phrase';
import type { LogPhase } from '../../../src-core/project/measurement-schema';
import { phrase, t } from '../../language/text';
import { preferences } from '../../state/preferences.svelte';

/** Words that the wizard and the views of a log share. */
export const WORDS = {
  phase: phrase('Phase', 'Fase', 'Fase'),
  quantity: phrase('Quantity', 'Grandeza', 'Grandeza'),
  unit: phrase('Unit', 'Unidade', 'Unidade'),
  rows: phrase('Rows', 'Linhas', 'Linhas'),
  mean: phrase('Mean', 'Média', 'Média'),
  min: phrase('Minimum', 'Mínimo', 'Mínimo'),
  max: phrase('Maximum', 'Máximo', 'Máximo'),
  p95: phrase('95th percentile', 'Percentil 95', 'Percentil 95'),
  p95Means: phrase(
    'The value that 95 % of the rows stay under. Standards judge a site by it.',
    'O valor abaixo do qual ficam 95 % das linhas. As normas avaliam a instalação por ele.',
    'O valor abaixo do qual ficam 95 % das linhas. As normas avaliam a instalação por ele.',
  ),
  fundamental: phrase('Fundamental', 'Fundamental', 'Fundamental'),
  ofFundamental: phrase('% of fundamental', '% da fundamental', '% da fundamental'),
  voltage: phrase('Voltage', 'Tensão', 'Tensão'),
  current: phrase('Current', 'Corrente', 'Corrente'),
  automatic: phrase('Automatic', 'Automático', 'Automático'),
  shareOfRows: phrase('Share of the rows', 'Parcela das linhas', 'Parcela das linhas'),
  check: phrase('Check', 'Verificação', 'Verificação'),
};

const OTHER_PHASES: Partial<Record<LogPhase, Phrase>> = {
  n: phrase('Neutral', 'Neutro', 'Neutro'),
  total: phrase('Total', 'Total', 'Total'),
};

export const phaseName = (phase: LogPhase): string => t(OTHER_PHASES[phase] ?? phase.toUpperCase());

/** An analyser's clock has no zone, and is kept as if it were UTC. */
export const clockTime = (ms: number): string =>
  new Date(ms).toLocaleString(preferences.language, {
    dateStyle: 'medium',
    timeStyle: 'short',
    timeZone: 'UTC',
  });

/** Four significant digits, as a column may hold milliamperes or megawatts. */
export const rounded = (value: number | null | undefined): number | undefined =>
  value == null ? undefined : Number(value.toPrecision(Math.abs(value) < 1e4 ? 4 : 6));

import type { Severity } from '../../diagnosis/diagnosis-result';
import { largestBy } from '../../diagnosis/severity';
import type { ScanTarget } from '../../diagnosis/study/study-result';
import { phrasebook } from '../../messages/phrase';
import { scanFigure, waveformFigure } from '../figures/harmonic-figures';
import { spectrumFigures } from '../figures/spectrum-figures';
import type { Composer } from '../page/composer';
import type { Study } from '../../results/study';
import type { Tone } from '../../results/table';
import * as tables from '../../results/tables/diagnosis-tables';
import { resonancesTable, stepsTable } from '../../results/tables/resonance-tables';
import { verdictOf } from '../../results/wording';

const say = phrasebook({
  findings: { en: 'Findings', 'pt-BR': 'Constatações', 'pt-PT': 'Constatações' },
  nominal: {
    en: 'The findings below are with nominal values.',
    'pt-BR': 'As constatações abaixo usam valores nominais.',
    'pt-PT': 'As constatações seguintes usam valores nominais.',
  },
  danger: { en: 'Serious', 'pt-BR': 'Grave', 'pt-PT': 'Grave' },
  caution: { en: 'Attention', 'pt-BR': 'Atenção', 'pt-PT': 'Atenção' },
  info: { en: 'Note', 'pt-BR': 'Nota', 'pt-PT': 'Nota' },
  moreFindings: {
    en: 'The {shown} most serious of {count} findings are listed.',
    'pt-BR': 'São listadas as {shown} constatações mais graves de um total de {count}.',
    'pt-PT': 'São listadas as {shown} constatações mais graves de um total de {count}.',
  },
  indices: {
    en: 'Distortion and loading',
    'pt-BR': 'Distorção e carregamento',
    'pt-PT': 'Distorção e carga',
  },
  spectra: { en: 'Harmonic spectra', 'pt-BR': 'Espectros harmônicos', 'pt-PT': 'Espetros harmónicos' },
  spectraLead: {
    en: 'Each bar is one harmonic: order 5 is five times the supply frequency.',
    'pt-BR': 'Cada barra é uma harmônica: a ordem 5 tem cinco vezes a frequência da rede.',
    'pt-PT': 'Cada barra é uma harmónica: a ordem 5 tem cinco vezes a frequência da rede.',
  },
  limitsLead: {
    en: 'A bar that passes its black line exceeds the limit.',
    'pt-BR': 'Uma barra que passa do seu traço preto excede o limite.',
    'pt-PT': 'Uma barra que ultrapassa o seu traço preto excede o limite.',
  },
  impedance: {
    en: 'Impedance and resonance',
    'pt-BR': 'Impedância e ressonância',
    'pt-PT': 'Impedância e ressonância',
  },
  impedanceLead: {
    en: 'The impedance turns harmonic current into voltage distortion. A peak is a parallel resonance, which magnifies any harmonic near it.',
    'pt-BR':
      'A impedância transforma corrente harmônica em distorção de tensão. Um pico é uma ressonância paralela, que amplifica as harmônicas próximas.',
    'pt-PT':
      'A impedância transforma corrente harmónica em distorção de tensão. Um pico é uma ressonância paralela, que amplifica as harmónicas próximas.',
  },
  noResonance: {
    en: 'No parallel resonance was found up to order {order}.',
    'pt-BR': 'Não se encontrou ressonância paralela até a ordem {order}.',
    'pt-PT': 'Não se encontrou nenhuma ressonância paralela até à ordem {order}.',
  },
  waveforms: { en: 'Waveforms', 'pt-BR': 'Formas de onda', 'pt-PT': 'Formas de onda' },
  waveformsLead: {
    en: 'One cycle, rebuilt from the calculated harmonics. Without them, each wave would be a pure sine.',
    'pt-BR':
      'Um ciclo, reconstruído a partir das harmônicas calculadas. Sem elas, cada onda seria uma senoide pura.',
    'pt-PT':
      'Um ciclo, reconstruído a partir das harmónicas calculadas. Sem elas, cada onda seria uma sinusoide pura.',
  },
});

const TONES: Record<Severity, Tone | undefined> = { danger: 'fail', caution: 'caution', info: undefined };
const SHOWN = { findings: 14, buses: 12, resonances: 10 };

/** The zero sequence is worth a picture only where something resonates in it. */
function scanTargets({ today: { diagnosis } }: Study): ScanTarget[] {
  const inZero = diagnosis.resonances.filter(({ sequence, kind }) => sequence === 0 && kind === 'parallel');
  const zero = largestBy(inZero, ({ amplification }) => amplification);
  return [{ ...diagnosis.focus, sequence: 1 }, ...(zero ? [zero] : [])];
}

export function writeDiagnosis(page: Composer, study: Study): void {
  const { today, project } = study;
  const { findings, bankSteps } = today.diagnosis;
  const cut =
    findings.length > SHOWN.findings
      ? [say('moreFindings', { shown: SHOWN.findings, count: findings.length })]
      : [];
  page.topic(say('findings'), verdictOf(today.assessment), say('nominal'), ...cut);
  page.list(
    findings.slice(0, SHOWN.findings).map(({ message, severity }) => ({
      words: message,
      tag: { words: say(severity), tone: TONES[severity] },
    })),
  );

  page.topic(say('indices'));
  page.table(tables.indicesTable(project, today.diagnosis.indices, today.assessment.powerFactor));
  page.table(tables.busesTable(project, today.diagnosis.indices, SHOWN.buses));
  page.table(tables.deratingTable(project, today.diagnosis.indices));

  const limited = today.assessment.checks.some((check) => check.order !== undefined);
  page.topic(say('spectra'), say('spectraLead'), ...(limited ? [say('limitsLead')] : []));
  spectrumFigures(page, study);

  const resonances = resonancesTable(project, today, SHOWN.resonances);
  const none = resonances.rows.length === 0 ? [say('noResonance', { order: project.maxOrder })] : [];
  page.topic(say('impedance'), say('impedanceLead'), ...none);
  for (const target of scanTargets(study)) scanFigure(page, study, target);
  page.table(resonances);
  for (const bank of bankSteps) page.table(stepsTable(project, today.option, bank));

  page.topic(say('waveforms'), say('waveformsLead'));
  waveformFigure(page, study, today);
}

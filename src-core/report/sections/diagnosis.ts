import type { Severity } from '../../diagnosis/diagnosis-result';
import type { ScanTarget } from '../../diagnosis/study/study-result';
import { say } from '../../messages/phrase';
import { largestBy } from '../../numerics/lists';
import { scanFigure, waveformFigure } from '../figures/harmonic-figures';
import { spectrumFigures } from '../figures/spectrum-figures';
import type { Composer } from '../page/composer';
import type { Study } from '../../results/study';
import type { Tone } from '../../results/table';
import * as tables from '../../results/tables/diagnosis-tables';
import { resonancesTable, stepsTable } from '../../results/tables/resonance-tables';
import { verdictOf } from '../../results/wording';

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
    findings.length > SHOWN.findings &&
    say('diagnosis:moreFindings', { shown: SHOWN.findings, count: findings.length });
  page.topic(say('diagnosis:findings'), verdictOf(today.evaluation), say('diagnosis:nominal'), cut);
  page.list(
    findings.slice(0, SHOWN.findings).map(({ message, severity }) => ({
      words: message,
      tag: { words: say(`diagnosis:${severity}`), tone: TONES[severity] },
    })),
  );

  page.topic(say('diagnosis:indices'));
  page.table(tables.indicesTable(project, today.diagnosis.indices, today.evaluation.powerFactor));
  page.table(tables.busesTable(project, today.diagnosis.indices, SHOWN.buses));
  page.table(tables.deratingTable(project, today.diagnosis.indices));

  const limited = today.evaluation.checks.some((check) => check.order !== undefined);
  page.topic(say('diagnosis:spectra'), say('diagnosis:spectraLead'), limited && say('diagnosis:limitsLead'));
  spectrumFigures(page, study);

  const resonances = resonancesTable(project, today, SHOWN.resonances);
  const none = resonances.rows.length === 0 && say('diagnosis:noResonance', { order: project.maxOrder });
  page.topic(say('diagnosis:impedance'), say('diagnosis:impedanceLead'), none);
  for (const target of scanTargets(study)) scanFigure(page, study, target);
  page.table(resonances);
  for (const bank of bankSteps) page.table(stepsTable(project, today.option, bank));

  page.topic(say('common:waveforms'), say('diagnosis:waveformsLead'));
  waveformFigure(page, study, today);
}

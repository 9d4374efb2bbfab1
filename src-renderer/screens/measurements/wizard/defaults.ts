import { SUPPLY, type ProjectFile } from '../../../../src-core/project/project';
import { freeLogId } from '../../../../src-core/tuning/option-edits';
import { t } from '../../../language/text';
import type { ImportJob } from './import-job.svelte';

/** The branches that end at a bus, which is where clamps can stand. */
export const feedersOf = (
  file: Pick<ProjectFile, 'supply' | 'transformers' | 'cables'>,
  bus: string,
): string[] => [
  ...(file.supply?.bus === bus ? [SUPPLY] : []),
  ...[...(file.transformers ?? []), ...(file.cables ?? [])]
    .filter(({ to }) => to === bus)
    .map(({ id }) => id),
];

/** A log is usually taken at the main transformer's secondary, and a spectrum or waveform at a load. */
export function chooseDefaults(job: ImportJob, file: ProjectFile): void {
  const name = job.files[0]?.name.replace(/\.\w+$/, '').slice(0, 60) || t('defaults:pasted');
  const mainBus = file.transformers?.[0]?.to ?? file.supply?.bus ?? '';
  const { reading } = job;
  if (reading?.kind === 'log') {
    const id = freeLogId(file, 'measured');
    if (!job.keep)
      job.purpose = file.measurements?.logs?.some(({ loads }) => loads?.length) ? undefined : 'site';
    job.keep ??= { id, name, bus: mainBus, branch: feedersOf(file, mainBus)[0] };
  } else {
    const asBackground =
      reading?.kind === 'spectrum' && (reading.unit === 'V' || reading.signal === 'voltage');
    job.load ??= {
      name,
      bus: file.loads?.[0]?.bus ?? mainBus,
      asBackground,
      wasLogged: reading?.kind === 'waveform',
    };
  }
}

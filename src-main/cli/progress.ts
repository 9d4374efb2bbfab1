import { watched } from '../../src-core/messages/progress';
import { describeTimeLeft, timeLeftClock } from '../../src-core/text/time-left';
import { showStatus } from './output';

export interface ProgressBar {
  update(fraction: number, detail?: string): void;
  /** Clears the line. */
  end(): void;
}

const BAR_WIDTH = 24;
const REDRAW_MS = 100;
/** A job that ends sooner shows no bar. */
const QUIET_MS = 500;

export function startProgress(label: string): ProgressBar {
  const secondsLeft = timeLeftClock();
  let drawAt = performance.now() + QUIET_MS;
  secondsLeft(0, performance.now());
  return {
    update(fraction, detail) {
      const now = performance.now();
      if (now < drawAt) return;
      drawAt = now + REDRAW_MS;
      const done = Math.min(1, Math.max(0, fraction));
      const bar = '█'.repeat(Math.round(done * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
      const seconds = secondsLeft(done, now);
      const notes = [seconds !== null && describeTimeLeft(seconds).text.en, detail].filter(Boolean);
      showStatus(`${label} ${bar} ${String(Math.floor(done * 100)).padStart(3)} %  ${notes.join(', ')}`);
    },
    end: () => showStatus(''),
  };
}

/** Shows how far the core is with the work. Ctrl+C ends the program at once, as nothing handles it. */
export async function withProgress<Result>(
  label: string,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  const bar = startProgress(label);
  try {
    return await watched(bar.update, work);
  } finally {
    bar.end();
  }
}

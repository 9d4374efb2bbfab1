import { say, type Message } from '../messages/phrase';

/** Less than this of the job, or of time, says nothing of its pace. */
const LEAST_SHARE = 0.02;
const LEAST_MS = 1000;

/** Gives the seconds left at the pace since it was first asked; null while that is unknown. A share that falls is a new job. */
export function timeLeftClock(): (share: number, nowMs: number) => number | null {
  let first: { share: number; ms: number } | undefined;
  let latest = 0;
  return (share, nowMs) => {
    if (!first || share < latest) first = { share, ms: nowMs };
    latest = share;
    const [gained, spentMs] = [share - first.share, nowMs - first.ms];
    if (gained < LEAST_SHARE || spentMs < LEAST_MS || share >= 1) return null;
    return ((spentMs / 1000) * (1 - share)) / gained;
  };
}

/** Rounded up, and no finer than an estimate deserves. */
export function describeTimeLeft(seconds: number): Message {
  if (seconds > 90) return say('timeLeft:minutesLeft', { minutes: Math.ceil(seconds / 60) });
  const step = seconds > 10 ? 5 : 1;
  return say('timeLeft:secondsLeft', { seconds: step * Math.ceil(seconds / step) });
}

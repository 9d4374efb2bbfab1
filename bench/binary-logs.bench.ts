// A PQDIF or xls log ten times as long may take twelve times the time and memory. Each is read in a process of its own.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { readMeasurements } from '../src-core/measurements/read-measurements';
import { seededRandom } from '../src-core/numerics/random';
import { longOldWorkbook, pqdifLog, type PqdifChannel } from '../test/import/binary-logs';
import { timed } from './timing';

const MOST_GROWTH = 12;
const random = seededRandom(1);
const COLUMNS = [1, 2, 3].flatMap((phase) =>
  Array.from({ length: 25 }, (_, at) => ({ phase, order: at + 1 })),
);
const amperes = (order: number): number => (500 / order ** 1.5) * (0.95 + 0.1 * random());

const WRITERS: Record<string, (rows: number) => Uint8Array> = {
  PQDIF: (rows) =>
    pqdifLog(
      COLUMNS.map(({ phase, order }): PqdifChannel => ({
        name: `I${phase}`,
        of: 'spectrum',
        phase,
        hertz: 50 * order,
        value: () => amperes(order),
      })),
      { rows, packed: true },
    ),
  xls: (rows) =>
    longOldWorkbook(
      ['Time', ...COLUMNS.map(({ phase, order }) => `I H${order} L${phase} [A]`)],
      rows,
      (row, column) => (column === 0 ? 45_369 + row / 144 : amperes(COLUMNS[column - 1].order)),
    ),
};

/** Processor seconds, and the megabytes above what the process held before the file was loaded. */
function measure(): { rows: number; seconds: number; peakMb: number } {
  const beforeMb = process.memoryUsage().rss / 1e6;
  const bytes = readFileSync(0);
  const [reading, seconds] = timed(() => readMeasurements([{ name: 'log', bytes }]));
  if (reading.kind !== 'log') throw new Error(`The generated log was read as a ${reading.kind}`);
  return {
    rows: reading.rowsUsed,
    seconds,
    peakMb: (process.resourceUsage().maxRSS * 1024) / 1e6 - beforeMb,
  };
}

if (process.env.READ_INPUT) console.log(JSON.stringify(measure()));
else
  for (const [format, write] of Object.entries(WRITERS)) {
    const [short, long] = [3000, 30_000].map((rows) => {
      const input = write(rows);
      // Through a shell, as a process that is forked from this one starts with its peak memory.
      const child = spawnSync(
        `"${[process.execPath, ...process.execArgv, process.argv[1]].join('" "')}" && exit`,
        {
          input,
          shell: true,
          encoding: 'utf8',
          env: { ...process.env, READ_INPUT: '1' },
        },
      );
      if (child.status !== 0) throw new Error(child.stderr);
      return {
        format,
        fileMb: input.length / 1e6,
        ...(JSON.parse(child.stdout) as ReturnType<typeof measure>),
      };
    });
    console.table([short, long]);
    const [time, memory] = [long.seconds / short.seconds, long.peakMb / short.peakMb];
    console.log(
      `${format}: ten times the rows cost ${time.toFixed(1)} times the time and ${memory.toFixed(1)} times the memory.`,
    );
    if (Math.max(time, memory) > MOST_GROWTH) process.exitCode = 1;
  }

// How the time and memory of importing a log grow up to 200 MB. Each size is read in a process of its own.
import { spawnSync } from 'node:child_process';
import { keepLog } from '../src-core/measurements/make/keep-log';
import { readMeasurements } from '../src-core/measurements/read-measurements';
import { seededRandom } from '../src-core/numerics/random';
import type { ProjectFile } from '../src-core/project/project';
import { timed } from './timing';

const SIZES_MB = [25, 200];
/** A wide log, and one of few columns and millions of rows. */
const ORDER_COUNTS = [50, 1];
const STEP_MS = 3000;
const DISTINCT_ROWS = 997;
const SITE: ProjectFile = {
  format: 'sintonia-project',
  version: 1,
  frequencyHz: 50,
  buses: [{ id: 'lv', voltageV: 400 }],
  supply: { bus: 'lv', shortCircuitMva: 16, xr: 8 },
};

interface Figures {
  rows: number;
  readS: number;
  keepS: number;
  /** Above what the process held before the file was loaded. */
  readPeakMb: number;
  keptMb: number;
}

/** 3-second values of that many orders of three currents and three voltages, with semicolons and decimal commas. */
function generatedLog(megabytes: number, orders: number): Uint8Array {
  const random = seededRandom(1);
  const columns = [1, 2, 3].flatMap((phase) =>
    Array.from({ length: orders }, (_, at) => [
      { name: `I H${at + 1} L${phase} [A]`, size: 500 / (at + 1) ** 1.5 },
      { name: `U H${at + 1} L${phase} [V]`, size: at === 0 ? 230 : 10 / (at + 1) },
    ]).flat(),
  );
  const bodies = Array.from({ length: DISTINCT_ROWS }, () =>
    columns.map(({ size }) => (size * (0.95 + 0.1 * random())).toFixed(4).replace('.', ',')).join(';'),
  );
  const bytes = Buffer.alloc(megabytes * 1e6);
  let end = bytes.write(`Time;${columns.map(({ name }) => name).join(';')}\r\n`);
  for (let row = 0; end < bytes.length - 5000; row++)
    end += bytes.write(
      `${new Date(1.7e12 + row * STEP_MS).toISOString().slice(0, 19)};${bodies[row % DISTINCT_ROWS]}\r\n`,
      end,
    );
  return bytes.subarray(0, end);
}

function measure(megabytes: number, orders: number): Figures {
  const beforeMb = process.memoryUsage().rss / 1e6;
  const bytes = generatedLog(megabytes, orders);
  const [reading, readS] = timed(() => readMeasurements([{ name: 'log.csv', bytes }]));
  const readPeakMb = (process.resourceUsage().maxRSS * 1024) / 1e6 - beforeMb;
  if (reading.kind !== 'log') throw new Error(`The generated log was read as a ${reading.kind}`);
  const [{ file }, keepS] = timed(() => keepLog(SITE, reading, { id: 'log', bus: 'lv' }));
  return { rows: reading.rows, readS, keepS, readPeakMb, keptMb: JSON.stringify(file).length / 1e6 };
}

function inOwnProcess(megabytes: number, orders: number): Figures {
  const child = spawnSync(process.execPath, [...process.execArgv, process.argv[1]], {
    encoding: 'utf8',
    env: { ...process.env, LOG_MB: String(megabytes), LOG_ORDERS: String(orders) },
  });
  if (child.status !== 0) throw new Error(child.stderr);
  return JSON.parse(child.stdout) as Figures;
}

if (process.env.LOG_MB)
  console.log(JSON.stringify(measure(Number(process.env.LOG_MB), Number(process.env.LOG_ORDERS))));
else
  for (const orders of ORDER_COUNTS) {
    const results = SIZES_MB.map((megabytes) => inOwnProcess(megabytes, orders));
    const rounded = (value: number): number => Number(value.toPrecision(3));
    console.table(
      results.map(({ rows, readS, keepS, readPeakMb, keptMb }, at) => ({
        'file MB': SIZES_MB[at],
        columns: 6 * orders,
        rows,
        'read s': rounded(readS),
        'peak MB, file included': rounded(readPeakMb),
        'keep s': rounded(keepS),
        'kept MB': rounded(keptMb),
      })),
    );
    const growth = (field: keyof Figures): number =>
      rounded(results[results.length - 1][field] / results[0][field]);
    console.log(
      `${growth('rows')} times the rows cost ${growth('readS')} times the time and ${growth('readPeakMb')} times the memory.`,
    );
  }

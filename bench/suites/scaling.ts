import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { ScaleFigures } from '../harness/measure-scale.ts';
import type { Suite } from '../suite.ts';

const MEASURE = fileURLToPath(new URL('../harness/measure-scale.ts', import.meta.url));
const SIZES = [1500, 15_000];

export const suite: Suite = {
  title: 'Scaling',
  about:
    'A plant with shifts, due dates and a fixed number of families, with a machine for every 100 jobs and a setter ' +
    'for every 1,500, on two threads for 8 s (30 s with `--full`). The time runs from the call of `solve` to the ' +
    "first checked schedule, and includes starting the threads. Memory is the process's peak resident size.",
  async run({ full, log }) {
    const [small, large] = SIZES.map((jobs) => {
      log(`${jobs} jobs`);
      const output = execFileSync(process.execPath, [MEASURE, String(jobs), full ? '30' : '8'], { encoding: 'utf8' });
      return JSON.parse(output) as ScaleFigures;
    });
    const timeFactor = large.firstSeconds / small.firstSeconds;
    const memoryFactor = large.megabytes / small.megabytes;
    const rows = [small, large].map((run, size) => [SIZES[size], run.firstSeconds, Math.round(run.megabytes)]);
    return {
      tables: [
        {
          columns: ['Jobs', 'Seconds to a first schedule', 'Peak memory, MB'],
          rows: [...rows, ['Factor', timeFactor, memoryFactor]],
        },
      ],
      targets: [
        { claim: 'Ten times the jobs costs at most fifteen times the time to a first schedule', met: timeFactor <= 15 },
        { claim: 'Ten times the jobs costs at most twelve times the memory', met: memoryFactor <= 12 },
        { claim: '15,000 jobs take at most 1 GB', met: large.megabytes <= 1024 },
      ],
    };
  },
};

import type { Plan } from '../../solver/index.ts';
import { solve } from '../harness/product.ts';
import { rigging, setupCrew, singleServer } from '../families/crews.ts';
import type { Family } from '../families/family.ts';
import { family as loader } from '../families/loader.ts';
import { family as workers } from '../families/workers.ts';
import { type Curve, gapPlot } from '../harness/gap-plot.ts';
import { installPeer, runPeer } from '../harness/peer.ts';
import type { TracePoint } from '../peer/protocol.ts';
import { mean, percent, percentAbove, type Suite, type SuiteOptions, type Target } from '../suite.ts';

const FAMILIES: Family[] = [setupCrew, singleServer, rigging, loader, workers];
const RUNNERS = [
  'Shiftwright, two threads',
  'Shiftwright, one thread',
  'CP-SAT in WebAssembly',
  "The paper's heuristic",
];
const NOISE_PERCENT = 0.2;
const PLOT_SAMPLES = 120;

interface Run {
  makespan: number;
  trace: TracePoint[];
}

/** One instance: a run for each of `RUNNERS`, and the best bound that the product proved. */
interface Race {
  runs: Run[];
  bound: number;
}

async function runProduct(plan: Plan, seconds: number, threads: number): Promise<Run & { bound: number }> {
  const trace: TracePoint[] = [];
  const result = await solve(plan, {
    seconds,
    threads,
    onProgress: (best) => trace.push({ seconds: best.seconds, makespan: best.objective! }),
  });
  const makespan = result.objective;
  if (makespan === undefined) throw new Error(`No schedule came within ${seconds} s. Is the machine busy?`);
  return {
    makespan,
    bound: result.bound!,
    trace: [...trace, { seconds: Math.min(seconds, result.seconds), makespan }],
  };
}

async function raceFamily(family: Family, seconds: number, { full, log }: SuiteOptions): Promise<Race[]> {
  const races = [];
  for (const { name, plan } of family.instances(full)) {
    const ours = [await runProduct(plan, seconds, 2), await runProduct(plan, seconds, 1)];
    const runs = [...ours, await runPeer(plan, seconds), { makespan: family.baseline(plan, seconds, 1), trace: [] }];
    log(`${family.name}, ${name}: ${runs.map(({ makespan }) => Number(makespan.toFixed(2))).join(' / ')}`);
    races.push({ runs, bound: Math.max(...ours.map(({ bound }) => bound)) });
  }
  return races;
}

function meanGap(races: Race[], runner: number, makespanOf = (run: Run): number => run.makespan): number {
  return mean(races.map(({ runs, bound }) => percentAbove(makespanOf(runs[runner]), bound)));
}

/** From the moment that every instance has a schedule. A runner that reports only its result gets one point. */
function curveOf(races: Race[], runner: number, seconds: number): Curve {
  const points: Curve['points'] = [];
  for (let sample = 0; sample < PLOT_SAMPLES; sample++) {
    const time = (seconds * sample) / PLOT_SAMPLES;
    const gap = meanGap(races, runner, ({ trace }) =>
      Math.min(...trace.filter((point) => point.seconds <= time).map((point) => point.makespan)),
    );
    if (gap < (points.at(-1)?.[1] ?? Infinity)) points.push([time, gap]);
  }
  return { points: [...points, [seconds, meanGap(races, runner)]] };
}

export const suite: Suite = {
  title: 'Side by side',
  about:
    "The product, each paper's best heuristic as we wrote it from the paper, and OR-Tools CP-SAT get the same instances " +
    'and the same time: 3 s each, or 10 s with `--full`. Figures are mean gaps to the best bound that the product proved. ' +
    'CP-SAT runs in WebAssembly, which is weaker than the native build: it is slower, and has one search and no ' +
    'neighbourhood searches. Two copies run with different strategies, and the better counts. They start from the best of ' +
    "the product's constructions, and loading CP-SAT and building its model are not counted. Beyond 40 jobs or loads, its " +
    "routes choose among each one's 12 cheapest successors and the start's. The product's time includes starting its threads." +
    " Some plans are far larger than their paper's: nested partitions was made for 20 jobs, and gets little done in seconds on 60.",
  async run(options) {
    const seconds = options.full ? 10 : 3;
    installPeer(options.log);
    const results: { family: Family; races: Race[] }[] = [];
    for (const family of FAMILIES) results.push({ family, races: await raceFamily(family, seconds, options) });

    const neverWorseThan = (rival: number, name: string): Target => ({
      claim: `On no family's mean are two threads worse than ${name}, beyond a noise of ${NOISE_PERCENT}%`,
      met: results.every(
        ({ races }) =>
          mean(races.map(({ runs }) => percentAbove(runs[0].makespan, runs[rival].makespan))) <= NOISE_PERCENT,
      ),
    });
    const rows = results.map(({ family, races }) => [
      family.name,
      races.length,
      ...RUNNERS.map((_, runner) => percent(meanGap(races, runner))),
      family.baselineName,
    ]);
    const panels = results.map(({ family, races }) => ({
      title: family.name,
      curves: RUNNERS.map((_, runner) => curveOf(races, runner, seconds)),
    }));
    return {
      tables: [{ columns: ['Family', 'Plans', ...RUNNERS, 'Which is'], rows }],
      targets: [
        neverWorseThan(1, 'one thread'),
        neverWorseThan(2, 'CP-SAT'),
        neverWorseThan(3, "the paper's heuristic"),
      ],
      figures: [
        {
          file: 'gap-against-time.svg',
          description: 'The gap to the bound against time, for each family',
          svg: gapPlot(panels, RUNNERS, seconds),
        },
      ],
    };
  },
};

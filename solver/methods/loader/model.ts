/**
 * One server loads identical machines. A job keeps its machine through its rounds, and a round is some loads, in any
 * order, and then a run. Loads are numbered by round and rounds by job. A solution is the server's order of all loads.
 */
export interface LoaderModel {
  machines: number;
  loads: number;
  jobs: number;
  loadTime: Float64Array;
  roundOf: Int32Array;
  /** By round, with one more entry that ends the last. */
  firstLoad: Int32Array;
  runTime: Float64Array;
  jobOf: Int32Array;
  /** By job, with one more entry that ends the last. */
  firstRound: Int32Array;
  release: Float64Array;
  /** `transfer[from * loads + to]`; row `loads` is from the start. */
  transfer: Float64Array;
}

export interface LoaderJob {
  release: number;
  rounds: { loads: number[]; run: number }[];
}

/** A round's open loads are kept as bits. */
export const MOST_LOADS_PER_ROUND = 30;

function startsOf(sizes: number[]): Int32Array {
  const starts = new Int32Array(sizes.length + 1);
  sizes.forEach((size, index) => (starts[index + 1] = starts[index] + size));
  return starts;
}

/** `transfer` takes loads by number, and -1 for the start. */
export function loaderModel(
  machines: number,
  jobs: LoaderJob[],
  transfer: (from: number, to: number) => number,
): LoaderModel {
  const rounds = jobs.flatMap((job) => job.rounds);
  const loadTime = Float64Array.from(rounds.flatMap((round) => round.loads));
  const loads = loadTime.length;
  return {
    machines: Math.min(machines, jobs.length),
    loads,
    jobs: jobs.length,
    loadTime,
    roundOf: Int32Array.from(rounds.flatMap((round, index) => round.loads.map(() => index))),
    firstLoad: startsOf(rounds.map((round) => round.loads.length)),
    runTime: Float64Array.from(rounds, (round) => round.run),
    jobOf: Int32Array.from(jobs.flatMap((job, index) => job.rounds.map(() => index))),
    firstRound: startsOf(jobs.map((job) => job.rounds.length)),
    release: Float64Array.from(jobs, (job) => job.release),
    transfer: new Float64Array((loads + 1) * loads).map((_, arc) =>
      transfer(arc < loads * loads ? Math.floor(arc / loads) : -1, arc % loads),
    ),
  };
}

export function isFirstRound({ firstRound, jobOf }: LoaderModel, round: number): boolean {
  return round === firstRound[jobOf[round]];
}

export function isLastRound({ firstRound, jobOf }: LoaderModel, round: number): boolean {
  return round + 1 === firstRound[jobOf[round] + 1];
}

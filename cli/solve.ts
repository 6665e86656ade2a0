import type { Command } from 'commander';
import { InputError } from '../solver/plan/issue.ts';
import type { Result, Schedule } from '../solver/plan/result.ts';
import { solve } from '../solver/run/solve.ts';
import { numberArgument, wholeArgument } from './arguments.ts';
import { EXIT_NO_ANSWER } from './exit-status.ts';
import { readDecision, readPlan, writeOutput } from './files.ts';
import { describeValue, summarize } from './summary.ts';

interface Flags {
  time: number;
  seed?: number;
  threads?: number;
  iterations?: number;
  method?: string;
  from?: string;
  stability?: number;
  json?: boolean;
  out?: string;
}

/** A start-up longer than this is taken off the time limit, so that the command still returns on time. */
const FREE_START_UP_SECONDS = 0.4;
const CLEAR_LINE = '\r\x1b[K';

function readEarlierSchedule(path: string): Schedule {
  const { schedule } = readDecision(path);
  if (!schedule) throw new InputError(`${path} has no schedule to start from. Give a result that "solve" wrote.`);
  return schedule;
}

async function run(planPath: string, { time, from, json, out, ...options }: Flags): Promise<void> {
  const plan = readPlan(planPath);
  const stop = new AbortController();
  process.once('SIGINT', () => stop.abort());
  const showProgress = (best: Result): void => {
    const line = `${best.seconds.toFixed(1)} s: ${describeValue(plan, best)} (Ctrl-C keeps this)`;
    process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
  };
  const result = await solve(plan, {
    ...options,
    from: from === undefined ? undefined : readEarlierSchedule(from),
    seconds: Math.max(time / 2, time - Math.max(0, process.uptime() - FREE_START_UP_SECONDS)),
    signal: stop.signal,
    onProgress: process.stderr.isTTY ? showProgress : undefined,
  });
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
  for (const warning of result.warnings ?? []) console.error(`Warning: ${warning}`);
  // Printing comes first, so that an --out that cannot be written does not lose the answer.
  console.log(json ? JSON.stringify(result) : summarize(plan, result));
  if (out !== undefined) writeOutput(out, `${JSON.stringify(result, null, 2)}\n`);
  if (result.objective === undefined) process.exitCode = EXIT_NO_ANSWER;
}

export function addSolve(program: Command): void {
  program
    .command('solve')
    .description('find the best answer to a plan')
    .argument('<plan>', 'a plan file')
    .option('--time <seconds>', 'the time limit; a proof ends the run sooner', numberArgument, 10)
    .option('--seed <n>', 'the seed of the search', wholeArgument)
    .option('--threads <n>', 'how many threads search (default: one for each core)', wholeArgument)
    .option(
      '--iterations <n>',
      'limit the search steps, not the time; with one thread a seed then repeats',
      wholeArgument,
    )
    .option('--method <name>', 'run this method alone')
    .option('--from <result>', 'start from an earlier schedule')
    .option('--stability <weight>', 'with --from: the price of each operation that moves', numberArgument)
    .option('--json', 'print the result as JSON')
    .option('--out <file>', 'write the result to a file')
    .action(run);
}

import { Option, type Command } from 'commander';
import { InputError } from '../solver/plan/issue.ts';
import { DISTRIBUTIONS } from '../solver/risk/distributions.ts';
import type { StressOptions } from '../solver/risk/stress.ts';
import { wholeArgument } from './arguments.ts';
import { readDecision, readPlan } from './files.ts';

async function run(
  planPath: string,
  resultPath: string,
  { json, ...options }: StressOptions & { json?: boolean },
): Promise<void> {
  const [{ stress }, { describeStress }] = await Promise.all([
    import('../solver/risk/stress.ts'),
    import('./stress-summary.ts'),
  ]);
  const plan = readPlan(planPath);
  const { schedule } = readDecision(resultPath);
  if (!schedule)
    throw new InputError(
      `${resultPath} holds no schedule. Give a result that "solve" wrote for a plan with jobs to schedule.`,
    );
  const report = stress(plan, schedule, options);
  console.log(json ? JSON.stringify(report) : describeStress(plan, report));
}

export function addStress(program: Command): void {
  program
    .command('stress')
    .description("replay a result's schedule under random overruns and delays")
    .argument('<plan>', 'a plan file')
    .argument('<result>', 'a result file')
    .option('--samples <n>', 'how many outcomes to draw (default: 10000)', wholeArgument)
    .option('--seed <n>', 'the same seed gives the same draws (default: 1)', wholeArgument)
    .addOption(
      new Option('--distribution <name>', 'how times vary (default: normal with variances, else triangular)').choices(
        DISTRIBUTIONS,
      ),
    )
    .option('--json', 'print the report as JSON')
    .action(run);
}

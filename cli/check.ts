import type { Command } from 'commander';
import { check } from '../solver/goals/check.ts';
import { EXIT_NO_ANSWER } from './exit-status.ts';
import { readDecision, readPlan } from './files.ts';
import { measureRows, table } from './summary.ts';

function run(planPath: string, resultPath: string, { json }: { json?: boolean }): void {
  const plan = readPlan(planPath);
  const report = check(plan, readDecision(resultPath));
  if (!report.valid) process.exitCode = EXIT_NO_ANSWER;
  if (json) return console.log(JSON.stringify(report));
  console.log(report.valid ? 'The result keeps every rule.' : 'The result breaks the rules:');
  for (const { message } of report.violations) console.log(`  ${message}`);
  if (report.measures) console.log(`\n${table(measureRows(plan, report.measures))}`);
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description("hold a result against a plan's rules, and print its measures")
    .argument('<plan>', 'a plan file')
    .argument('<result>', 'a result file')
    .option('--json', 'print the report as JSON')
    .action(run);
}

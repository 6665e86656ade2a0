import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { InputError } from '../solver/plan/issue.ts';
import { addCheck } from './check.ts';
import { addExport } from './export.ts';
import { addImport } from './import.ts';
import { EXIT_BAD_INPUT, EXIT_FAILURE } from './exit-status.ts';
import { addServe } from './serve.ts';
import { addSolve } from './solve.ts';
import { addStress } from './stress.ts';

// A command's file only declares it; heavy libraries are imported inside its action, so that `solve` starts fast.
const COMMANDS = [addSolve, addCheck, addStress, addImport, addExport, addServe];

const program = new Command('shiftwright').description(manifest.description).version(manifest.version).exitOverride();
for (const addCommand of COMMANDS) addCommand(program);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : EXIT_FAILURE));

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) return void (process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_INPUT);
  console.error(error instanceof Error ? error.message : String(error));
  process.exitCode = error instanceof InputError ? EXIT_BAD_INPUT : EXIT_FAILURE;
});

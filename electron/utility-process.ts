import { sep } from 'node:path';
import { utilityProcess } from 'electron';
import type { SolverProcess, SolverProcessListener } from '../service/host.ts';
import { SOLVER_PROCESS_FILE } from '../service/paths.ts';

/** The solver is packaged outside the archive, so that its threads and WebAssembly load as ordinary files. */
const ENTRY = SOLVER_PROCESS_FILE.replace(`${sep}app.asar${sep}`, `${sep}app.asar.unpacked${sep}`);

export function startUtilityProcess({ onMessage, onExit }: SolverProcessListener): SolverProcess {
  const child = utilityProcess.fork(ENTRY, [], { serviceName: 'Shiftwright solver' });
  child.on('message', onMessage).on('exit', onExit);
  return {
    send: (text) => child.postMessage(text),
    kill() {
      // A process that is still starting cannot be ended yet.
      if (!child.kill()) child.once('spawn', () => child.kill());
    },
  };
}

import { fork } from 'node:child_process';
import type { Host } from '../host.ts';
import { SOLVER_PROCESS_FILE } from '../paths.ts';

export function nodeHost(dataFolder: string): Host {
  return {
    dataFolder,
    log: (error) => console.error(error),
    startSolverProcess({ onMessage, onExit }) {
      const child = fork(SOLVER_PROCESS_FILE, { execArgv: [], stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
      child.on('message', onMessage).on('exit', onExit).on('error', onExit);
      return { send: (text) => void child.send(text), kill: () => void child.kill('SIGKILL') };
    },
  };
}

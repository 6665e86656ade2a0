export interface SolverProcess {
  send(text: string): void;
  kill(): void;
}

export interface SolverProcessListener {
  onMessage(text: string): void;
  onExit(): void;
}

/** All that the service needs from Electron or from the browser host. */
export interface Host {
  dataFolder: string;
  startSolverProcess(listener: SolverProcessListener): SolverProcess;
  log(error: unknown): void;
}

import { NONE, type Problem } from '../plan/problem.ts';
import { lanesOf, type Sequence } from './sequence.ts';

/** The jobs in one order that every lane keeps, history included; undefined if there is none. */
export function commonJobOrder(problem: Problem, lanes: readonly number[][]): number[] | undefined {
  const followers: number[][] = problem.jobs.map(() => []);
  const waitingFor = new Int32Array(problem.jobs.length);
  for (const { index, history } of problem.machines) {
    let previous = NONE;
    for (const { job } of [...history, ...lanes[index].map((operation) => problem.operations[operation])]) {
      if (previous !== NONE && previous !== job.index) {
        followers[previous].push(job.index);
        waitingFor[job.index]++;
      }
      previous = job.index;
    }
  }
  const order = problem.jobs.map((job) => job.index).filter((job) => waitingFor[job] === 0);
  for (const job of order)
    for (const follower of followers[job]) if (--waitingFor[follower] === 0) order.push(follower);
  return order.length === problem.jobs.length ? order : undefined;
}

/**
 * Whether the timing engine may take the sequence: every open step once, in an order that jobs and machines allow,
 * with eligible machines, servers and crews, and one job order where the plan asks for it.
 */
export function isWellFormed(problem: Problem, sequence: Sequence): boolean {
  const { order, machineOf, serverOf, crewOf } = sequence;
  const isPlaced = new Uint8Array(problem.operationOfStep.length);
  const holder = new Int32Array(problem.machines.length).fill(NONE);
  let runs = 0;
  for (const step of order) {
    const operation = problem.operationOfStep[step];
    if (!operation || operation.actual || isPlaced[step]) return false;
    isPlaced[step] = 1;
    const machine = problem.machines[machineOf[operation.index]];
    if (!machine) return false;
    const server = serverOf && step !== operation.index ? serverOf[step] : NONE;
    if (server !== NONE && machine.needsServer && !machine.servers.includes(problem.servers[server])) return false;
    if (step === operation.setupStep) {
      const isEligible = operation.machines === problem.machines || operation.machines.includes(machine);
      if (!isEligible || holder[machine.index] !== NONE) return false;
      holder[machine.index] = operation.index;
      continue;
    }
    if (holder[machine.index] !== operation.index) return false;
    if (operation.predecessors.some((earlier) => !earlier.actual && !isPlaced[earlier.index])) return false;
    if (step !== operation.index) continue;
    if (operation.loads.some((load) => !isPlaced[load.step])) return false;
    if (crewOf && operation.durationByWorkers && crewOf[step] > operation.durationByWorkers.length) return false;
    holder[machine.index] = NONE;
    runs++;
  }
  if (runs !== problem.open.length) return false;
  return !problem.sameOrder || commonJobOrder(problem, lanesOf(problem, sequence)) !== undefined;
}

/** Jobs to spread over machines so that the busiest ends soonest. A solution lists each machine's jobs in order. */
export interface ParallelModel {
  jobs: number;
  machines: number;
  /** `duration[job * machines + machine]`; Infinity where the machine cannot run the job. */
  duration: Float64Array;
  /** By machine: the time before it is free. */
  busy: Float64Array;
  /** What the job adds to its duration after `previous`, which is -1 at the start. Absent if order never matters. */
  changeover?: (machine: number, previous: number, job: number) => number;
}

export type Lanes = number[][];

export function loadOf(model: ParallelModel, machine: number, lane: number[]): number {
  let load = model.busy[machine];
  lane.forEach((job, place) => {
    load += model.duration[job * model.machines + machine];
    load += model.changeover?.(machine, place > 0 ? lane[place - 1] : -1, job) ?? 0;
  });
  return load;
}

export function makespanOf(model: ParallelModel, lanes: Lanes): number {
  return Math.max(...lanes.map((lane, machine) => loadOf(model, machine, lane)));
}

export function lanesOf(machineOf: ArrayLike<number>, machines: number): Lanes {
  const lanes = Array.from({ length: machines }, (): number[] => []);
  for (let job = 0; job < machineOf.length; job++) lanes[machineOf[job]].push(job);
  return lanes;
}

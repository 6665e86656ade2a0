import type { Plan, Schedule } from '../../solver/index.ts';

export interface PeerRequest {
  plan: Plan;
  /** A valid schedule, which becomes the hint and the horizon. */
  start: Schedule;
  seconds: number;
  /** CP-SAT's own parameters. */
  parameters: Record<string, number>;
}

export interface TracePoint {
  seconds: number;
  makespan: number;
}

export interface PeerReply {
  /** The best that it found, or else the start. */
  schedule: Schedule;
  trace: TracePoint[];
}

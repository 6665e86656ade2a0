import type { Problem } from '../../plan/problem.ts';
import type { JobsByMachine } from '../../plan/result.ts';
import { momentsOf } from './faults.ts';
import { policyOfDecision } from './policy.ts';
import { dispatchShapeOf } from './shape.ts';

/** A moment at which the policy starts jobs, and the different things that may be seen next. */
export interface Branch {
  time: number;
  /** The jobs that have just ended; none at the root. */
  ended: string[];
  starts: { job: string; machine: string }[];
  /** The numbers of the outcomes that come here. */
  outcomes: number[];
  /** The latest finish among them. */
  finish: number;
  /** Where nothing is left to decide: the jobs that start from here on. */
  rest?: JobsByMachine;
  branches: Branch[];
}

export function playbookTree(problem: Problem, playbook: JobsByMachine[]): Branch {
  const shape = dispatchShapeOf(problem);
  const policy = policyOfDecision(shape, { playbook });
  const pages = policy && 'playbook' in policy ? policy.playbook : [];
  const moments = pages.map((lanes, outcome) => momentsOf(lanes, shape.model.outcomes[outcome]));
  const idOf = (job: number): string => shape.operations[job].job.id;

  function grow(outcomes: number[], step: number): Branch {
    const { time, ended, starts } = moments[outcomes[0]][step];
    const branch: Branch = {
      time: shape.instantOf(time),
      ended: ended.map(idOf),
      starts: starts.map(({ job, machine }) => ({ job: idOf(job), machine: shape.machines[machine].id })),
      outcomes,
      finish: shape.instantOf(Math.max(...outcomes.map((outcome) => moments[outcome].at(-1)!.time))),
      branches: [],
    };
    const page = JSON.stringify(pages[outcomes[0]]);
    if (outcomes.every((outcome) => JSON.stringify(pages[outcome]) === page)) {
      const later = moments[outcomes[0]].slice(step).flatMap((moment) => moment.starts);
      const lanes = shape.machines.map(({ id }, machine) => [
        id,
        later.filter((start) => start.machine === machine).map(({ job }) => idOf(job)),
      ]);
      return { ...branch, rest: Object.fromEntries(lanes) };
    }
    const groups = Map.groupBy(
      outcomes,
      (outcome) => `${moments[outcome][step + 1].time} ${moments[outcome][step + 1].ended}`,
    );
    return {
      ...branch,
      branches: [...groups.values()].map((group) => grow(group, step + 1)).sort((one, other) => one.time - other.time),
    };
  }

  return grow([...pages.keys()], 0);
}

import { NONE } from '../../plan/problem.ts';
import { sequenceOfOperations } from '../../schedule/sequence.ts';
import { Timeline } from '../../schedule/timeline.ts';
import type { Method } from '../method.ts';

export const dispatch: Method = {
  name: 'dispatch',
  stage: 'construct',
  goals: ['nominal', 'worst', 'chance'],
  isGeneral: true,
  fits: () => true,
  run(problem, context) {
    const timeline = new Timeline(problem);
    for (const operation of problem.open) {
      const { machineFree } = timeline.state;
      const allowed = operation.machines.filter((machine) => timeline.keepsSameMachine(operation, machine));
      const [machine] = allowed.sort((a, b) => machineFree[a.index] - machineFree[b.index]);
      timeline.placeOperation(operation, machine ?? operation.machines[0], NONE);
    }
    const order = problem.open.map((operation) => operation.index);
    context.offer({ sequence: sequenceOfOperations(problem, order, timeline.machineOf) });
  },
};

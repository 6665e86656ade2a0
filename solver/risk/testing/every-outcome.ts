import { runOverrun, setupOverrun } from '../../plan/lengths.ts';
import { lanesOf } from '../../schedule/sequence.ts';
import { Timeline } from '../../schedule/timeline.ts';

/** The steps of a timed sequence that can overrun, read from the plan alone. */
export function riskySteps(timeline) {
  const { machines, operations } = timeline.problem;
  return lanesOf(timeline.problem, timeline).flatMap((lane, index) =>
    lane
      .flatMap((step, position) => {
        const [operation, machine] = [operations[step], machines[index]];
        const before = position > 0 ? operations[lane[position - 1]].family : machine.family;
        return [
          { step: operation.setupStep, machine: machine.id, minutes: setupOverrun(operation, machine, before) },
          { step, machine: machine.id, minutes: runOverrun(operation, machine) },
        ];
      })
      .filter(({ minutes }) => minutes > 0),
  );
}

/** Whether the goal's budget allows an outcome. */
export function isAllowed(timeline, { extra, delay }) {
  const { goal, jobs } = timeline.problem;
  const { overruns = Infinity, perMachine = {}, partial, lateReleases = Infinity, totalDelay = Infinity } = goal.budget;
  const shares = riskySteps(timeline).map(({ step, machine, minutes }) => ({ machine, share: extra[step] / minutes }));
  const spent = (some) => some.reduce((sum, { share }) => sum + share, -1e-7);
  return (
    shares.every(({ share }) => share === 0 || share === 1 || (partial && share > 0 && share < 1)) &&
    extra.filter(Boolean).length === shares.filter(({ share }) => share).length &&
    spent(shares) <= overruns &&
    Object.entries(perMachine).every(
      ([id, cap]) => spent(shares.filter(({ machine }) => machine === id)) <= Number(cap),
    ) &&
    jobs.every((job) => delay[job.index] <= job.releaseDelay) &&
    delay.filter(Boolean).length <= lateReleases &&
    delay.reduce((sum, minutes) => sum + minutes, -1e-7) <= totalDelay
  );
}

/** The worst value over all allowed outcomes with these shares of overruns, and delays in whole `delayStep`s. */
export function worstByEnumeration(timeline, shares = [1], delayStep = Infinity) {
  const { problem } = timeline;
  const sequence = timeline.decisions();
  const replay = new Timeline(problem);
  const outcome = {
    extra: new Float64Array(problem.operationOfStep.length),
    delay: new Float64Array(problem.jobs.length),
  };
  const stepsUpTo = (most) =>
    Array.from({ length: Math.ceil(most / delayStep) }, (_, index) => index * delayStep).slice(1);
  const events = [
    ...riskySteps(timeline).map(({ step, minutes }) => [outcome.extra, step, shares.map((share) => share * minutes)]),
    ...problem.jobs
      .filter((job) => job.releaseDelay > 0)
      .map(({ index, releaseDelay }) => [outcome.delay, index, [...stepsUpTo(releaseDelay), releaseDelay]]),
  ];
  const worstFrom = (first) => {
    let worst = replay.time(sequence, outcome).measures[problem.goal.measure];
    events.slice(first).forEach(([amounts, index, choices], offset) => {
      for (const amount of choices) {
        amounts[index] = amount;
        if (isAllowed(timeline, outcome)) worst = Math.max(worst, worstFrom(first + offset + 1));
      }
      amounts[index] = 0;
    });
    return worst;
  };
  return worstFrom(0);
}

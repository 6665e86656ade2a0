import { stageTotals, type FlowModel } from './model.ts';

/**
 * The best bound from two stages alone, with the stages between them as mere delays.
 * Johnson's rule solves each such pair exactly (Lageweg, Lenstra and Rinnooy Kan).
 */
export function pairBound(model: FlowModel): number {
  const { jobs, stages, duration } = model;
  const { work, head, tail } = stageTotals(model);
  let bound = head[0] + work[0] + tail[0];
  for (let first = 0; first < stages; first++) {
    const delay = new Float64Array(jobs);
    for (let second = first + 1; second < stages; second++) {
      const onFirst = (job: number): number => duration[job * stages + first];
      const onSecond = (job: number): number => duration[job * stages + second];
      const all = [...delay.keys()];
      const leading = all.filter((job) => onFirst(job) <= onSecond(job));
      const trailing = all.filter((job) => onFirst(job) > onSecond(job));
      leading.sort((job, other) => onFirst(job) + delay[job] - onFirst(other) - delay[other]);
      trailing.sort((job, other) => onSecond(other) + delay[other] - onSecond(job) - delay[job]);
      let firstEnd = head[first];
      let secondEnd = head[second];
      for (const job of [...leading, ...trailing]) {
        firstEnd += onFirst(job);
        secondEnd = Math.max(secondEnd, firstEnd + delay[job]) + onSecond(job);
        delay[job] += onSecond(job);
      }
      bound = Math.max(bound, secondEnd + tail[second]);
    }
  }
  return bound;
}

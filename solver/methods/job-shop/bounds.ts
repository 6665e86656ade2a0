import { chainsAfter, precedenceOrder, shortestDurations, type ShopModel } from './model.ts';

/** Sets of machines are tried until their number times the operations reaches this. */
const EFFORT = 300_000;

interface Task {
  head: number;
  length: number;
  tail: number;
}

/**
 * Tasks that start after some head and end before some tail must fit on their machines in between. With one machine
 * this is the bound of Jackson's preemptive schedule. On long lists only every few heads are tried.
 */
function windowBound(tasks: Task[], machines: number): number {
  const heads = [...new Set(tasks.map((task) => task.head))].sort((first, second) => first - second);
  const longestTailFirst = tasks.toSorted((first, second) => second.tail - first.tail);
  let bound = 0;
  for (let index = 0; index < heads.length; index += Math.ceil(heads.length / 200)) {
    let work = 0;
    for (const { head, length, tail } of longestTailFirst) {
      if (head < heads[index]) continue;
      work += length;
      bound = Math.max(bound, heads[index] + work / machines + tail);
    }
  }
  return bound;
}

/** The longest chain of operations, and the window bound of each set of machines to which operations are confined. */
export function shopBound(model: ShopModel): number {
  const { eligible, predecessors, release } = model;
  const lengths = shortestDurations(model);
  const tails = chainsAfter(model, lengths);
  const heads = release.slice();
  for (const operation of precedenceOrder(model)) {
    for (const before of predecessors[operation]) {
      heads[operation] = Math.max(heads[operation], heads[before] + lengths[before]);
    }
  }
  const tasks = lengths.map((length, operation) => ({ head: heads[operation], length, tail: tails[operation] }));
  let bound = tasks.reduce((longest, { head, length, tail }) => Math.max(longest, head + length + tail), 0);

  const groups = new Map([...eligible, [...Array(model.machines).keys()]].map((group) => [group.join(), group]));
  const smallestFirst = [...groups.values()].sort((first, second) => first.length - second.length);
  for (const group of smallestFirst.slice(0, Math.ceil(EFFORT / tasks.length))) {
    const confined = tasks.filter((_, operation) => eligible[operation].every((machine) => group.includes(machine)));
    bound = Math.max(bound, windowBound(confined, group.length));
  }
  return bound;
}

import { listNames } from '../../../solver/plan/issue.ts';
import type { JobsByMachine } from '../../../solver/plan/result.ts';
import { type Branch, playbookTree } from '../../../solver/recourse/dispatch/tree.ts';
import type { DateFormats } from '../../format/dates.ts';
import type { Answered } from '../answered.ts';

/** One line of a policy: what has been seen, and what the machines then run. */
export interface TreeNode {
  when: string;
  lanes: [machine: string, jobs: string[]][];
  note?: string;
  children: TreeNode[];
}

const busyLanes = (page: JobsByMachine, from = 0, to?: number): TreeNode['lanes'] =>
  Object.entries(page)
    .map(([machine, jobs]): TreeNode['lanes'][number] => [machine, jobs.slice(from, to)])
    .filter(([, jobs]) => jobs.length > 0);

/** Undefined for a list, which has no branches. */
export function treeOf({ problem, result: { playbook, replies } }: Answered, dates: DateFormats): TreeNode | undefined {
  const nodeOf = ({ ended, time, starts, rest, finish, branches }: Branch): TreeNode => ({
    when:
      ended.length === 0
        ? 'Start with'
        : `If ${listNames(ended)} ${ended.length > 1 ? 'end' : 'ends'} at ${dates.moment(time)}`,
    lanes: rest ? busyLanes(rest) : starts.map(({ machine, job }) => [machine, [job]]),
    note: `done by ${dates.moment(finish)}`,
    children: branches.map(nodeOf),
  });
  if (playbook) return nodeOf(playbookTree(problem, playbook));
  if (!replies) return undefined;
  const children = replies.map(({ first, from, to, machines }) => ({
    when: `If ${first} ends first, ${[...new Set([from, to].map((time) => dates.moment(time)))].join(' to ')}`,
    lanes: busyLanes(machines, 1),
    children: [],
  }));
  return { when: 'Start with', lanes: busyLanes(replies[0].machines, 0, 1), children };
}

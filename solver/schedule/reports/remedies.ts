import type { Machine, Server } from '../../plan/problem.ts';
import type { Plan, PlanPeriod } from '../../plan/schema.ts';
import { withAnotherMachine, withAnotherServer, withAnotherWorker, withOvertime } from '../../plan/editing/what-if.ts';
import { calendarOf, shiftsIn } from '../../time/periods.ts';
import { mergeSpans } from '../../time/spans.ts';
import { bottlenecksOf } from './bottleneck.ts';
import { figuresOf } from './key-figures.ts';
import { isServer, type Placements } from './placements.ts';

export const OVERTIME_HOURS = 2;

/** A change to the plant that may help. Only solving it tells whether it does. */
export interface Remedy {
  title: string;
  detail: string;
  plan: Plan;
}

/** The hours after each run of shifts that ends before the schedule does. */
function overtimeFor({ problem, extent }: Placements, resource: Machine | Server): PlanPeriod[] {
  const { clock, now } = problem;
  const stretches = mergeSpans(shiftsIn(calendarOf(problem, resource), clock, { from: now, to: extent.to }));
  return stretches
    .filter(({ to }) => to < extent.to)
    .map(({ to }) => ({ name: 'Overtime', from: clock.toInstant(to), to: clock.toInstant(to + OVERTIME_HOURS * 60) }));
}

function overtimeRemedies(placements: Placements, candidates: (Machine | Server)[]): Remedy[] {
  const able = [...new Set(candidates)].filter((resource) => overtimeFor(placements, resource).length > 0);
  const remedy = (title: string, who: (Machine | Server)[]): Remedy => ({
    title,
    detail: `${OVERTIME_HOURS} hours more after the last shift of each day`,
    plan: [...Map.groupBy(who, ({ source }) => source.calendar).values()].reduce(
      (plan, group) =>
        withOvertime(
          plan,
          group.map(({ source }) => source),
          overtimeFor(placements, group[0]),
        ),
      placements.problem.plan,
    ),
  });
  const alone = able
    .slice(0, 1)
    .map((resource) => remedy(`Overtime ${isServer(resource) ? 'for' : 'on'} ${resource.id}`, [resource]));
  return able.length > 1 ? [...alone, remedy('Overtime for everyone', able)] : alone;
}

/** One more server, overtime, one more machine and one more worker, each aimed at the bottleneck, where it applies. */
export function remediesFor(placements: Placements): Remedy[] {
  const { plan, machines, servers, workers } = placements.problem;
  const figures = figuresOf(placements);
  const holders = bottlenecksOf(placements).bottlenecks.flatMap(({ resource }) => resource ?? []);
  const busiestFirst = [
    ...machines.toSorted((a, b) => figures.machines[b.index].busy - figures.machines[a.index].busy),
    ...servers.toSorted((a, b) => figures.servers[b.index].busy - figures.servers[a.index].busy),
  ];
  const candidates = [...holders, ...busiestFirst];
  const machine = candidates.find((resource) => !isServer(resource));
  const server = candidates.find(isServer);
  const remedies = overtimeRemedies(placements, candidates);
  if (server)
    remedies.unshift({
      title: `One more like ${server.id}`,
      detail: 'On the same shifts and machines',
      plan: withAnotherServer(plan, server.id),
    });
  if (machine)
    remedies.push({
      title: `One more like ${machine.id}`,
      detail: 'A machine that can run the same work',
      plan: withAnotherMachine(plan, machine.id),
    });
  if (workers > 0)
    remedies.push({ title: 'One more worker', detail: `A pool of ${workers + 1}`, plan: withAnotherWorker(plan) });
  return remedies;
}

import type { LinearModel, Term } from '../../milp/index.ts';
import { levelCountOf, type LevelJobs, levelTotals, type Packing } from './packing.ts';

/** A model of the best packing, whose objective is the makespan. */
export interface PackingModel {
  packingOf(values: Float64Array): Packing;
}

/** Blocks that are alike from one level on: the margins that they still offer, and their length if those hold. */
interface Kind {
  margins: number[];
  length: number;
  /** The jobs of this kind. Those that an earlier stage sends here join when a solution is read. */
  jobs: number[];
  /** Columns that send blocks here (-1) and on (+1). They balance with `jobs`. */
  flow: Term[];
}

/** Sends blocks of one kind on to the next stage: with a margin filled up to `node`, or as unplaced guests. */
interface Exit {
  column: number;
  from: Kind;
  node?: number;
  to?: Kind;
}

interface Stage {
  /** By the node that they end at. An arc without a guest leaves a step of the margin empty. */
  arcs: { column: number; from: number; guest?: Kind }[][];
  exits: Exit[];
}

/**
 * One flow for each margin, whose size depends on the lengths and not on the number of jobs. A node is a load, an arc
 * adds a guest, and a path from 0 fills one host's margin. What overflows narrows the host's next margin, or lengthens
 * its block as a guest of the next flow. Lengths must be whole numbers. Packings of `toBeat` or more may be left out.
 * Undefined if it takes over `mostColumns`.
 */
export function buildMarginFlow(
  jobs: LevelJobs,
  toBeat: number,
  model: LinearModel,
  mostColumns: number,
): PackingModel | undefined {
  const stageCount = levelCountOf(jobs) - 1;
  const totals = levelTotals(jobs);
  const kinds = Array.from({ length: stageCount }, () => new Map<string, Kind>());

  /** The kind of a block at a stage, and the part of its length that counts at once since it can never be a guest. */
  function classify(stage: number, margins: number[], length: number): { kind?: Kind; cost: number } {
    if (stage === stageCount) return { cost: length };
    const cost = stage + margins.length === stageCount ? length : 0;
    const key = `${length - cost}:${margins.join()}`;
    if (!kinds[stage].has(key)) kinds[stage].set(key, { margins, length: length - cost, jobs: [], flow: [] });
    return { kind: kinds[stage].get(key), cost };
  }

  function addExit(stage: number, from: Kind, overflow: number): Exit {
    let excess = overflow;
    const margins = from.margins.slice(1).map((width) => {
      const absorbed = Math.min(width, excess);
      excess -= absorbed;
      return width - absorbed;
    });
    const { kind: to, cost } = classify(stage + 1, margins, from.length + excess);
    const column = model.integer({ cost, upper: stage === 0 ? from.jobs.length : jobs.length });
    from.flow.push([column, 1]);
    to?.flow.push([column, -1]);
    return { column, from, to, node: from.margins.length > 0 ? from.margins[0] + overflow : undefined };
  }

  function addStage(stage: number): Stage | undefined {
    const all = [...kinds[stage].values()];
    const guests = all.filter((kind) => kind.margins.length === 0 && kind.length > 0);
    const hosts = all.filter((kind) => kind.margins.length > 0);
    const widest = hosts.reduce((most, host) => Math.max(most, host.margins[0]), 0);
    const longest = guests.reduce((most, guest) => Math.max(most, guest.length), 1);
    // A guest that would start beyond a margin may as well stay unplaced, and all overflow adds to the next level's total.
    const overflows = Math.max(1, Math.min(longest, toBeat - totals[stage + 1]));
    if (model.columnCount + widest * (guests.length + 1) + hosts.length * overflows > mostColumns) return undefined;

    const arcs: Stage['arcs'] = Array.from({ length: widest + overflows }, () => []);
    const balance: Term[][] = arcs.map(() => []);
    for (let from = 0; from < widest; from++) {
      for (const guest of [undefined, ...guests]) {
        const to = from + (guest?.length ?? 1);
        if (to >= arcs.length) continue;
        const column = model.integer({ upper: stage === 0 && guest ? guest.jobs.length : jobs.length });
        arcs[to].push({ column, from, guest });
        balance[from].push([column, -1]);
        balance[to].push([column, 1]);
        guest?.flow.push([column, 1]);
      }
    }
    const exits = all.flatMap((kind) =>
      Array.from({ length: kind.margins[0] > 0 ? overflows : 1 }, (_, overflow) => addExit(stage, kind, overflow)),
    );
    for (const { column, node } of exits) if (node !== undefined) balance[node].push([column, -1]);
    for (const terms of balance.slice(1)) model.equal(terms, 0);
    for (const kind of all) model.equal(kind.flow, kind.jobs.length);
    return { arcs, exits };
  }

  let offset = 0;
  jobs.forEach((levels, job) => {
    const margins = levels.slice(1).map((length, margin) => length - levels[margin]);
    const { kind, cost } = classify(0, margins, levels[levels.length - 1]);
    kind?.jobs.push(job);
    offset += cost;
  });
  const stages: Stage[] = [];
  while (stages.length < stageCount) {
    const stage = addStage(stages.length);
    if (!stage) return undefined;
    stages.push(stage);
  }
  model.setOffset(offset);
  return { packingOf: (values) => readPacking(jobs.length, stages, values.slice()) };
}

/** Follows each host's path back to node 0, using up `flow`. */
function readPacking(jobCount: number, stages: Stage[], flow: Float64Array): Packing {
  const packing: Packing = Array.from({ length: jobCount }, () => undefined);
  const members = new Map<Kind, number[]>();
  function membersOf(kind: Kind): number[] {
    if (!members.has(kind)) members.set(kind, [...kind.jobs]);
    return members.get(kind)!;
  }

  stages.forEach(({ arcs, exits }, margin) => {
    for (const { column, from, to, node } of exits) {
      for (const host of membersOf(from).splice(0, flow[column])) {
        if (to) membersOf(to).push(host);
        for (let load = node ?? 0; load > 0;) {
          const arc = arcs[load].find((candidate) => flow[candidate.column] > 0)!;
          flow[arc.column]--;
          if (arc.guest) packing[membersOf(arc.guest).pop()!] = { host, margin };
          load = arc.from;
        }
      }
    }
  });
  return packing;
}

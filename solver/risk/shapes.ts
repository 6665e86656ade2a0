import { NONE } from '../plan/problem.ts';
import type { NominalMeasure } from '../plan/schema.ts';
import type { Blame } from './blame.ts';
import type { Limits } from './limits.ts';
import { hasBusyLanes, isUnbroken } from './network-traits.ts';
import type { StepNetwork } from './network.ts';
import { TardinessAdversary } from './worst-lane-tardiness.ts';
import { LineAdversary } from './worst-line-completion.ts';

/** The line recursion's steps that cost as much as one unit of effort. */
const LINE_STEPS_PER_EFFORT = 20;

/** On a machine that never waits, an overrun delays all the weight behind it. */
function blameWeightBehind(network: StepNetwork, blame: Blame): boolean {
  const { jobs, machines } = network.problem;
  const behind = machines.map(() => 0);
  for (let place = network.size - 1; place >= 0; place--) {
    const job = network.job[place];
    if (network.lastPlace[job] === place) behind[network.machine[place]] += jobs[job].weight;
    blame.add(place, behind[network.machine[place]] * network.overrun[place], 1);
  }
  return true;
}

/** Tardiness on one machine that never waits. */
function blameLane(network: StepNetwork, limits: Limits, blame: Blame): boolean {
  const { size, job, lastPlace, problem } = network;
  const machine = problem.machines[network.machine[0]];
  if (network.machineLast.filter((place) => place !== NONE).length !== 1) return false;
  const places = Int32Array.from({ length: size }, (_, place) => place);
  const { shares } = new TardinessAdversary({
    nominal: network.length,
    overrun: network.overrun,
    weight: Float64Array.from(places, (place) =>
      lastPlace[job[place]] === place ? problem.jobs[job[place]].weight : 0,
    ),
    due: Float64Array.from(places, (place) => problem.jobs[job[place]].due - machine.freeAt),
    budget: Math.min(limits.overruns, limits.perMachine[machine.index]),
  }).worstCase(places);
  for (const place of places) blame.add(place, shares[place] * network.overrun[place], shares[place]);
  return true;
}

/** The places by position and machine, if the steps form a plain flow line in which nothing else is waited for. */
function lineOf(network: StepNetwork, delays: Float64Array): number[][] | undefined {
  const { now, jobs, operationOfStep } = network.problem;
  const stages = jobs[0].operations.length;
  const byStage: number[][] = jobs[0].operations.map(() => []);
  if (jobs.some((job) => job.operations.length !== stages || job.after.length > 0)) return undefined;
  for (let place = 0; place < network.size; place++) {
    const earliest = Math.max(network.notBefore[place], network.release[place] + delays[network.job[place]]);
    if (!network.isRun(place) || earliest > now) return undefined;
    byStage[operationOfStep[network.step[place]].position].push(place);
  }
  const { job, machine } = network;
  const isLine =
    new Set(byStage.map(([first]) => machine[first])).size === stages &&
    byStage.every(
      (lane) =>
        lane.length === jobs.length &&
        lane.every(
          (place, position) => machine[place] === machine[lane[0]] && job[place] === job[byStage[0][position]],
        ),
    );
  return isLine ? jobs.map((_, position) => byStage.map((lane) => lane[position])) : undefined;
}

/** Weighted completion on a flow line under one whole cap. */
function blameLine(network: StepNetwork, limits: Limits, effort: number, blame: Blame): boolean {
  const { jobs } = network.problem;
  const steps = (network.size * jobs.length ** 3 * (limits.overruns + 1) ** 2) / 48;
  const isPlain = Number.isInteger(limits.overruns) && !limits.perMachine.some(Number.isFinite) && isUnbroken(network);
  const rows = isPlain && steps < effort * LINE_STEPS_PER_EFFORT ? lineOf(network, limits.delays) : undefined;
  if (!rows) return false;
  const places = rows.flat();
  const { exact, overrunning } = new LineAdversary({
    machines: rows[0].length,
    nominal: Float64Array.from(places, (place) => network.length[place]),
    overrun: Float64Array.from(places, (place) => network.overrun[place]),
    weight: Float64Array.from(rows, ([first]) => jobs[network.job[first]].weight),
    budget: limits.overruns,
  }).worstCase(Int32Array.from(rows.keys()));
  for (const cell of overrunning) blame.add(places[cell], network.overrun[places[cell]], 1);
  return exact;
}

/**
 * Where the sequence has a shape whose worst outcome needs no search, blames its events so that spending the budget
 * greedily on them is worst, and returns true. The caps are nested, so greed is exact for any linear measure.
 */
export function blameByShape(
  network: StepNetwork,
  measure: NominalMeasure,
  limits: Limits,
  effort: number,
  blame: Blame,
): boolean {
  blame.clear();
  if (measure === 'setupTime') {
    for (let place = 0; place < network.size && limits.listed.length === 0; place++) {
      if (network.isSetup(place)) blame.add(place, network.overrun[place], 1);
    }
    return true;
  }
  const isCapped = limits.overruns < Infinity || limits.perMachine.some(Number.isFinite);
  if (!isCapped || network.size === 0 || (measure !== 'completion' && measure !== 'tardiness')) return false;
  if (!hasBusyLanes(network, limits.delays))
    return measure === 'completion' && blameLine(network, limits, effort, blame);
  return measure === 'completion' ? blameWeightBehind(network, blame) : blameLane(network, limits, blame);
}

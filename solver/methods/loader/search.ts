import { solveAssignment } from '../../algorithms/assignment.ts';
import { sumOf } from '../../algorithms/arrays.ts';
import { beamSearch, widenBeam } from '../../search/beam.ts';
import type { Incumbent } from '../../search/incumbent.ts';
import type { Random } from '../../search/random.ts';
import type { Budget } from '../method.ts';
import { serverTour, shortestApproaches, totalLoadTime } from './bounds.ts';
import { LoadBeam, type Duals, type Guide } from './load-beam.ts';
import type { LoaderModel } from './model.ts';

const MACHINE_WEIGHTS = [0, 0.02, 0.06, 0.15, 0.35, 0.65, 1];
const FIRST_WIDTH = 4;
const GROWTH = 4;

/** A rough stand-in for the assignment's duals that takes no time. */
function approachDuals(model: LoaderModel): Duals {
  return { rowDual: new Float64Array(model.loads + 1), columnDual: shortestApproaches(model) };
}

function runBeam(beam: LoadBeam, width: number, incumbent: Incumbent<Int32Array>, budget: Budget): number {
  const { value, moves } = beamSearch(beam, width, budget).best!;
  incumbent.consider(value, () => beam.orderOf(moves));
  return value;
}

/** A first order, from a narrow beam. */
export function constructLoads(
  model: LoaderModel,
  incumbent: Incumbent<Int32Array>,
  budget: Budget,
  random: Random,
): void {
  runBeam(new LoadBeam(model, approachDuals(model), random), FIRST_WIDTH, incumbent, budget);
}

/**
 * Whether the server or the machines set the pace is not known beforehand. So guides race at growing widths, and the
 * worse half drops out each time. Returns them best first, with the width that would come next.
 */
function raceGuides(
  beam: LoadBeam,
  guides: Guide[],
  incumbent: Incumbent<Int32Array>,
  budget: Budget,
): { ranked: Guide[]; width: number } {
  let field = guides.map((guide) => ({ guide, score: 0 }));
  let width = FIRST_WIDTH;
  for (let left = field.length; left > 1; left = Math.ceil(left / 2), width *= GROWTH) {
    const heat = [];
    for (const { guide, score } of field.slice(0, left)) {
      if (budget.expired()) break;
      beam.guide = guide;
      heat.push({ guide, score: score / 2 + runBeam(beam, width, incumbent, budget) });
    }
    if (heat.length < left) break;
    field = [...heat.sort((first, second) => first.score - second.score), ...field.slice(left)];
  }
  return { ranked: field.map((runner) => runner.guide), width };
}

/** Beams of growing width over the whole order, and then beams that rebuild the best order from a random load on. */
export function searchLoads(
  model: LoaderModel,
  incumbent: Incumbent<Int32Array>,
  budget: Budget,
  random: Random,
): void {
  const { cost, stops } = serverTour(model, false);
  const forDuals = budget.share(0.3);
  const duals = solveAssignment(cost, stops, stops, () => forDuals.expired()) ?? approachDuals(model);
  const beam = new LoadBeam(model, duals, random);
  runBeam(beam, 1, incumbent, budget);

  const serverWork = totalLoadTime(model) + sumOf(duals.rowDual) + sumOf(duals.columnDual);
  const machineWork = sumOf(model.runTime) / model.machines;
  const expected = Math.max(serverWork, machineWork + totalLoadTime(model) / model.machines);
  // The factor sets the threads apart.
  const weights = MACHINE_WEIGHTS.map((weight) => weight * random.uniform(0.8, 1.1));
  const guides = weights.flatMap((machine) => {
    // At this weight the two kinds of open work add up to the expected makespan.
    const balanced = (expected - machine * machineWork) / serverWork;
    return (balanced < 0.98 ? [balanced, 1] : [1]).map((server) => ({ server, machine }));
  });
  const whole = budget.share(0.6);
  const { ranked, width } = raceGuides(beam, guides, incumbent, whole.share(0.35));
  beam.guide = ranked[0];
  let widest = 0;
  widenBeam(beam, whole, {
    firstWidth: Math.ceil(width / GROWTH),
    growth: GROWTH,
    onPass({ best, width }) {
      incumbent.consider(best!.value, () => best!.moves);
      const isWider = width > widest;
      widest = width;
      return isWider && !incumbent.settled();
    },
  });

  while (!incumbent.settled() && !budget.expired()) {
    incumbent.catchUp();
    const { server, machine } = random.pick(ranked.slice(0, 3));
    const wastePerLoad = Math.max(0, incumbent.value - expected) / model.loads;
    beam.guide = { server, machine: machine * Math.exp(0.3 * random.normal()) };
    beam.blur(wastePerLoad * random.uniform(0.3, 1) ** 2, random);
    beam.keep(incumbent.solution!.subarray(0, Math.floor(0.9 * model.loads * (1 - random.next() ** 2))));
    runBeam(beam, random.integer(50, 300), incumbent, budget);
  }
}

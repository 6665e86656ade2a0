import { solveAssignment } from '../../algorithms/assignment.ts';
import { beamSearch, widenBeam, type BeamPass } from '../../search/beam.ts';
import type { Incumbent } from '../../search/incumbent.ts';
import type { Random } from '../../search/random.ts';
import type { Budget } from '../method.ts';
import { serverTour, totalLoadTime } from './bounds.ts';
import { annealLoads } from './load-annealing.ts';
import { LoadBeam, type Guide } from './load-beam.ts';
import type { LoaderModel } from './model.ts';

const MACHINE_WEIGHTS = [0, 0.02, 0.06, 0.15, 0.35, 0.65, 1];

/**
 * Whether the server or the machines set the pace is not known beforehand. Guides race at growing widths, the worse
 * half dropping out each time, and the winner gets the wide beams.
 */
function raceGuides(beam: LoadBeam, guides: Guide[], keep: (pass: BeamPass) => void, budget: Budget): number {
  const field = guides.map((guide) => ({ guide, score: 0 }));
  let width = 4;
  for (; field.length > 1; width *= 4) {
    for (const runner of field) {
      beam.guide = runner.guide;
      const pass = beamSearch(beam, width, budget);
      keep(pass);
      if (budget.expired()) return width;
      runner.score = runner.score / 2 + (pass.best?.value ?? Infinity);
    }
    field.sort((first, second) => first.score - second.score);
    guides.splice(0, Infinity, ...field.map((runner) => runner.guide));
    field.length = Math.ceil(field.length / 2);
  }
  return width;
}

/** A first order from a narrow beam, with each load's shortest approach in place of the duals, which take longer. */
export function constructLoads(
  model: LoaderModel,
  incumbent: Incumbent<Int32Array>,
  budget: Budget,
  random: Random,
): void {
  const { loads, transfer } = model;
  const columnDual = new Float64Array(loads).fill(Infinity);
  transfer.forEach((minutes, arc) => {
    const to = arc % loads;
    if (minutes < columnDual[to] && arc !== to * loads + to) columnDual[to] = minutes;
  });
  const beam = new LoadBeam(model, { rowDual: new Float64Array(loads + 1), columnDual }, random);
  beam.guide = { server: 1, machine: 0.1 };
  const { value, moves } = beamSearch(beam, 4, budget).best!;
  incumbent.consider(value, () => moves);
}

/** Beams of growing width, and then annealing of the best order. */
export function searchLoads(
  model: LoaderModel,
  incumbent: Incumbent<Int32Array>,
  budget: Budget,
  random: Random,
): void {
  const { cost, stops } = serverTour(model, false);
  const duals = solveAssignment(cost, stops)!;
  const beam = new LoadBeam(model, duals, random);
  const keep = ({ best }: BeamPass): void => {
    if (best) incumbent.consider(best.value, () => best.moves);
  };
  keep(beamSearch(beam, 1, budget));

  const serverWork = totalLoadTime(model) + duals.cost;
  const machineWork = model.runTime.reduce((sum, minutes) => sum + minutes, 0) / model.machines;
  const expected = Math.max(serverWork, machineWork + totalLoadTime(model) / model.machines);
  const guides = MACHINE_WEIGHTS.flatMap((machine) => {
    // At this weight the two kinds of open work add up to the expected makespan.
    const balanced = Math.min(1, (expected - machine * machineWork) / serverWork);
    return [...new Set([balanced, 1])].map((server) => ({ server, machine }));
  });
  const beams = budget.share(0.7);
  const firstWidth = raceGuides(beam, guides, keep, beams.share(0.3));
  beam.guide = guides[0];
  widenBeam(beam, beams, {
    firstWidth,
    growth: 4,
    onPass(pass) {
      keep(pass);
      return !incumbent.settled();
    },
  });

  incumbent.catchUp();
  const wastePerLoad = Math.max(incumbent.value - expected, 1e-4 * expected) / model.loads;
  for (const share of [1 / 3, 1 / 2, 1]) {
    annealLoads(model, 0.2 * wastePerLoad * share ** -1, incumbent, budget.share(share), random);
  }
}

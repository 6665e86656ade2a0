import { Random } from '../../solver/search/random.ts';
import { bestCrewConstruction, bestRiggingRule, shopOf } from '../baselines/crew-constructions.ts';
import { iteratedLocalSearch } from '../baselines/iterated-local-search.ts';
import { riggingPlan, setupCrewPlan, singleServerPlan } from '../generators/crews.ts';
import type { Family } from './family.ts';

function chosen<Recipe>(recipes: Recipe[], full: boolean): Recipe[] {
  return full ? recipes : recipes.slice(0, 2);
}

export const setupCrew: Family = {
  name: 'Setup crew',
  baselineName: 'improved LOSOS and ROSOL',
  instances: (full) =>
    chosen(
      [
        [180, 12, 2],
        [320, 16, 5],
        [280, 14, 2],
        [270, 18, 5],
        [500, 20, 2],
      ],
      full,
    ).map(([jobs, machines, servers], seed) => ({
      name: `${jobs} jobs, ${machines} machines, ${servers} setters`,
      plan: setupCrewPlan({ jobs, machines, servers }, seed),
    })),
  baseline: (plan) => bestCrewConstruction(shopOf(plan)),
};

export const singleServer: Family = {
  name: 'One setter',
  baselineName: 'iterated local search',
  instances: (full) =>
    chosen(
      [
        [35, 5],
        [70, 7],
        [20, 4],
        [50, 10],
        [100, 10],
      ],
      full,
    ).map(([jobs, machines], seed) => ({
      name: `${jobs} jobs, ${machines} machines`,
      plan: singleServerPlan(jobs, machines, seed),
    })),
  baseline: (plan, seconds, seed) => iteratedLocalSearch(shopOf(plan), seconds, new Random(seed)),
};

export const rigging: Family = {
  name: 'Rigging',
  baselineName: 'HS1 and HS2',
  instances: (full) =>
    chosen(
      [
        [50, 10, 0.3],
        [200, 6, 0.5],
        [100, 4, 0.5],
        [150, 4, 0.3],
        [200, 10, 0.5],
      ],
      full,
    ).map(([jobs, machines, spread], seed) => ({
      name: `${jobs} jobs, ${machines} machines, α = ${spread}`,
      plan: riggingPlan({ jobs, machines, spread }, seed),
    })),
  baseline: (plan) => bestRiggingRule(shopOf(plan)),
};

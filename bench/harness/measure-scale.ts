import { solve } from './product.ts';
import { weekPlan } from '../generators/week.ts';

// Runs as a process of its own, so that its peak memory is that of one run: `node measure-scale.ts JOBS SECONDS`.

export interface ScaleFigures {
  firstSeconds: number;
  megabytes: number;
}

const [jobs, seconds] = process.argv.slice(2).map(Number);
const plan = weekPlan({ jobs, machines: Math.ceil(jobs / 100), servers: Math.ceil(jobs / 1500) }, 1);
const began = performance.now();
let firstAt = NaN;
await solve(plan, { seconds, threads: 2, onProgress: () => (firstAt ||= performance.now()) });

if (Number.isNaN(firstAt)) throw new Error(`No schedule for ${jobs} jobs was reported within ${seconds} s.`);
const figures: ScaleFigures = {
  firstSeconds: (firstAt - began) / 1000,
  megabytes: process.resourceUsage().maxRSS / 1024,
};
console.log(JSON.stringify(figures));

import { randomUUID } from 'node:crypto';
import { WORK_FORMAT, type WorkFile } from '../../service/transfer/work-file.ts';
import { compile } from '../../solver/plan/compile.ts';
import type { Problem } from '../../solver/plan/problem.ts';
import type { Result, Schedule } from '../../solver/plan/result.ts';
import type { Plan } from '../../solver/plan/schema.ts';
import { scheduleOf } from '../../solver/schedule/entries.ts';
import { keyFigures } from '../../solver/schedule/reports/key-figures.ts';
import { Mover } from '../../solver/schedule/editing/move.ts';
import { sequenceOfOperations } from '../../solver/schedule/sequence.ts';
import { Timeline } from '../../solver/schedule/timeline.ts';
import { Random } from '../../solver/search/random.ts';
import { shiftPlant } from '../generators/shift-plant.ts';
import { panAndZoom } from '../harness/frames.js';
import { percentile, type Suite } from '../suite.ts';

const MACHINES = 16;
const DROPS = 200;

/** Each operation in turn on its first free machine. The chart's speed should not depend on the search's luck. */
function plainSchedule(problem: Problem): Schedule {
  const timeline = new Timeline(problem);
  const { machineFree } = timeline.state;
  for (const operation of problem.open) {
    timeline.placeOperation(
      operation,
      operation.machines.toSorted((a, b) => machineFree[a.index] - machineFree[b.index])[0],
    );
  }
  return scheduleOf(
    timeline.time(
      sequenceOfOperations(
        problem,
        problem.open.map(({ index }) => index),
        timeline.machineOf,
      ),
    ),
  );
}

export function scheduledWorkFile(plan: Plan): WorkFile {
  const result: Result = { status: 'feasible', method: 'plain', seconds: 0, schedule: plainSchedule(compile(plan)) };
  const scenario = {
    id: randomUUID(),
    parentId: null,
    name: 'Base plan',
    note: '',
    createdAt: 0,
    updatedAt: 0,
    runs: [],
  };
  return {
    format: WORK_FORMAT,
    plant: { id: randomUUID(), name: 'Plant', releasedId: null, content: { plan, catalog: [] } },
    scenarios: [{ ...scenario, state: 'active', content: { plan, catalog: [], result } }],
    plans: [],
  };
}

async function timeFrames(operations: number): Promise<number[]> {
  const { App } = await import('../../e2e/app.ts');
  const app = await App.launch();
  try {
    await app.openPlan(scheduledWorkFile(shiftPlant(1, operations, MACHINES)));
    await app.page.locator('.gantt canvas').waitFor();
    return await app.page.evaluate(panAndZoom);
  } finally {
    await app.close();
  }
}

/** Drops near where the operation was, as a planner's are. Only those that go through count: refusals are quicker. */
async function timeDrops(operations: number): Promise<number[]> {
  const problem = compile(shiftPlant(1, operations, MACHINES));
  const schedule = plainSchedule(problem);
  const random = new Random(1);
  const times: number[] = [];
  while (times.length < DROPS) {
    const operation = random.pick(problem.open);
    const { start } = schedule.find((entry) => entry.job === operation.job.id && entry.operation === operation.id)!;
    const began = performance.now();
    const mover = new Mover(problem, schedule, operation);
    const moved = mover.moveTo(mover.slotAt(random.pick(operation.machines), start + random.uniform(-480, 480)));
    if (moved.refusal !== undefined) continue;
    keyFigures(problem, moved.schedule);
    times.push(performance.now() - began);
  }
  return times;
}

export const suite: Suite = {
  title: 'The Gantt chart',
  about: `A plant of ${MACHINES} machines and 4 setters on two shifts, with changeovers, routings and due times. Frames are those of
the built application in headless Chromium at 1366×768, while the wheel pans and zooms from the whole
schedule to half a day and back; at 60 frames a second, none is shorter than 16.7 ms. A drop is the retiming, the check and the new key figures.`,

  async run({ full, log }) {
    const rows: (string | number)[][] = [];
    const measure = async (
      what: string,
      operations: number,
      time: (operations: number) => Promise<number[]>,
    ): Promise<number[]> => {
      log(`${what}, ${operations} operations`);
      const times = await time(operations);
      rows.push([what, operations, times.length, ...[0.5, 0.95, 1].map((share) => percentile(times, share))]);
      return times;
    };
    const frames = await measure('Frame', 5000, timeFrames);
    if (full) await measure('Frame', 15_000, timeFrames);
    const drops = await measure('Drop', 500, timeDrops);
    if (full) await measure('Drop', 5000, timeDrops);
    return {
      tables: [{ columns: ['', 'Operations', 'Count', 'Median (ms)', '95th percentile (ms)', 'Slowest (ms)'], rows }],
      targets: [
        { claim: 'With 5,000 operations, 95% of frames take under 33 ms.', met: percentile(frames, 0.95) < 33 },
        {
          claim: 'With 500 operations, every drop is retimed and checked within 50 ms.',
          met: percentile(drops, 1) <= 50,
        },
      ],
    };
  },
};

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { Plan } from '../../solver/plan/schema.ts';
import { action } from '../action.ts';
import type { Sample, SampleAbout } from '../model/records.ts';
import { SAMPLES_FOLDER } from '../paths.ts';
import { required } from '../rpc/errors.ts';

const UNORDERED = 1000;

function readSamples(): Sample[] {
  const files = readdirSync(SAMPLES_FOLDER);
  const read = <T>(file: string): T => JSON.parse(readFileSync(join(SAMPLES_FOLDER, file), 'utf8'));
  return files
    .filter((file) => file.endsWith('.json') && !file.endsWith('.about.json'))
    .map((file) => {
      const id = file.slice(0, -'.json'.length);
      const plan = read<Plan>(file);
      const about = files.includes(`${id}.about.json`) ? read<SampleAbout>(`${id}.about.json`) : undefined;
      return { id, title: plan.name ?? id, description: '', ...about, plan };
    })
    .sort((first, second) => (first.order ?? UNORDERED) - (second.order ?? UNORDERED));
}

export const samples = {
  list: action(z.void(), () =>
    readSamples().map(({ id, title, description, plan }) => ({
      id,
      title,
      description,
      jobs: plan.jobs?.length ?? 0,
      machines: plan.machines?.length ?? 0,
    })),
  ),

  read: action(z.object({ id: z.string() }), ({ id }) =>
    required(
      readSamples().find((sample) => sample.id === id),
      'sample',
    ),
  ),
};

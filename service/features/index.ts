import { about } from './about.ts';
import { content } from './content.ts';
import { data } from './data.ts';
import { plants } from './plants.ts';
import { reports } from './reports.ts';
import { runs } from './runs.ts';
import { samples } from './samples.ts';
import { scenarios } from './scenarios.ts';
import { settings } from './settings.ts';
import { transfer } from './transfer.ts';

/** The whole API behind the screens. */
export const features = {
  about,
  content,
  data,
  plants,
  reports,
  runs,
  samples,
  scenarios,
  settings,
  transfer,
};

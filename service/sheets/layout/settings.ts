export type SettingType = 'text' | 'word' | 'words' | 'id' | 'number' | 'length' | 'flag' | 'instant' | 'byMachine';

export interface Setting {
  label: string;
  path: string[];
  type: SettingType;
}

const setting = (label: string, path: string, type: SettingType): Setting => ({ label, path: path.split('.'), type });

/** The rows of the Plan sheet that must be known before any other cell is read. */
export const FRAME_LABELS = { format: 'Format', start: 'Start', timeZone: 'Time zone' };

/** Its other rows. */
export const SETTINGS = [
  setting('Name', 'name', 'text'),
  setting('Now', 'now', 'instant'),
  setting('Workers', 'workers.count', 'number'),
  setting('Fixed crews', 'workers.fixed', 'flag'),
  setting('Same order', 'sameOrder', 'flag'),
  setting('Decide', 'goal.decide', 'word'),
  setting('Minimize', 'goal.minimize', 'word'),
  setting('Then', 'goal.then', 'words'),
  setting('Deadline', 'goal.deadline', 'instant'),
  setting('Risk', 'goal.risk', 'word'),
  setting('Overruns', 'goal.budget.overruns', 'number'),
  setting('Overruns per machine', 'goal.budget.perMachine', 'byMachine'),
  setting('Partial overruns', 'goal.budget.partial', 'flag'),
  setting('Late releases', 'goal.budget.lateReleases', 'number'),
  setting('Total delay', 'goal.budget.totalDelay', 'length'),
  setting('Total rise', 'goal.budget.totalRise', 'number'),
  setting('Swaps', 'goal.recourse.swaps', 'number'),
  setting('Dispatch', 'goal.recourse.dispatch', 'word'),
  setting('Pull', 'goal.recourse.pull', 'number'),
  setting('Revise', 'goal.recourse.revise', 'number'),
  setting('Replace', 'goal.recourse.replace', 'number'),
  setting('Skip', 'goal.recourse.skip', 'number'),
  setting('Quota', 'goal.quota', 'number'),
  setting('Wheel table', 'goal.table', 'id'),
  setting('Anchor', 'goal.anchor', 'id'),
  setting('Schema', '$schema', 'text'),
];

/** A budget with no limit in it still differs from none: a commitment without one is judged at nominal values. */
export const OPEN_BUDGET = { label: 'Budget', value: 'unlimited' };

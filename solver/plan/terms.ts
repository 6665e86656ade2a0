// Apart from the schema, so that solver threads start without loading the schema library.

export const PLAN_FORMAT = 'shiftwright/1';
export const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] as const;
export const NOMINAL_MEASURES = ['makespan', 'completion', 'tardiness', 'lateJobs', 'setupTime'] as const;

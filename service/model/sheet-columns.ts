// The layout that the import reads and the export writes. Of a column's names the first is the one written,
// and the earlier wins where a sheet has two.

export interface ColumnSpec {
  names: string[];
  required?: boolean;
  /** Its header may name a unit. */
  timed?: boolean;
}

export interface KindSpec {
  /** Words that settle the kind when a sheet's name has them. The first is the name written. */
  names: string[];
  /** Words that suggest the kind, if the headers bear it out. */
  hints: string[];
  columns: Record<string, ColumnSpec>;
}

const optional = (...names: string[]): ColumnSpec => ({ names });
const required = (...names: string[]): ColumnSpec => ({ names, required: true });
const timed = (...names: string[]): ColumnSpec => ({ names, timed: true });

const weekly = (name: string): Record<'calendar' | 'name' | 'days' | 'from' | 'to', ColumnSpec> => ({
  calendar: required('Calendar'),
  name: optional(name, 'Name'),
  days: optional('Days', 'Day', 'Weekdays'),
  from: required('From', 'Start'),
  to: required('To', 'End'),
});

export const KINDS = {
  jobs: {
    names: ['Jobs', 'Orders', 'Work orders'],
    hints: ['Job', 'Order'],
    columns: {
      job: required('Job', 'Order', 'Work order', 'ID', 'Job ID', 'Order no', 'Order number', 'Work order no'),
      name: optional('Job name'),
      operation: optional('Operation', 'Step'),
      machines: optional('Machines', 'Machine', 'Work center', 'Work centre'),
      product: optional('Product', 'Item'),
      family: optional('Family'),
      quantity: optional('Quantity', 'Qty', 'Quantity (pcs)', 'Qty (pcs)'),
      duration: { ...timed('Duration', 'Run time', 'Processing time'), required: true },
      setup: timed('Setup', 'Setup time'),
      overrun: timed('Overrun'),
      release: timed('Release', 'Earliest start', 'Release date'),
      due: timed('Due', 'Due date'),
      weight: optional('Weight'),
      after: optional('After'),
      jobFamily: optional('Job family'),
      releaseDelay: timed('Release delay'),
      sameMachine: optional('Same machine'),
      setupOverrun: timed('Setup overrun'),
      loads: timed('Loads'),
      pausable: optional('Pausable'),
      variance: optional('Variance'),
      durationByWorkers: timed('Duration by workers'),
      durationByLevel: timed('Duration by level'),
      pinMachine: optional('Pinned machine', 'Pin machine'),
      pinStart: timed('Pinned start', 'Pin start'),
      actualMachine: optional('Actual machine'),
      actualStart: timed('Actual start'),
      actualEnd: timed('Actual end'),
      remaining: timed('Remaining time'),
      actualWorkers: optional('Actual workers'),
      load: optional('Capacity used'),
    },
  },
  machines: {
    names: ['Machines'],
    hints: ['Machine', 'Work centers'],
    columns: {
      machine: required('Machine', 'Machines', 'Work center', 'Work centre'),
      calendar: optional('Calendar'),
      family: optional('Family'),
      speed: optional('Speed'),
      table: optional('Changeover table'),
      needsServer: optional('Needs server'),
      capacity: optional('Capacity'),
      openingCost: optional('Opening cost'),
      hourlyRate: optional('Hourly rate'),
    },
  },
  servers: {
    names: ['Servers', 'Crew', 'Setters'],
    hints: ['Server', 'Setter', 'Crews'],
    columns: {
      server: required('Server', 'Setter', 'Name'),
      calendar: optional('Calendar'),
      machines: optional('Machines', 'Machine'),
      table: optional('Transfer table'),
    },
  },
  shifts: { names: ['Shifts'], hints: ['Shift'], columns: weekly('Shift') },
  changeovers: {
    names: ['Changeovers'],
    hints: ['Changeover'],
    columns: {
      from: required('From', 'From family'),
      to: required('To', 'To family'),
      time: { ...timed('Time', 'Changeover time'), required: true },
      overrun: timed('Overrun'),
      table: optional('Table'),
    },
  },
  calendars: { names: [], hints: ['Calendars'], columns: { calendar: required('Calendar') } },
  breaks: { names: [], hints: ['Breaks'], columns: weekly('Break') },
  closed: {
    names: [],
    hints: ['Closed', 'Holidays', 'Maintenance', 'Downtime'],
    columns: {
      calendar: optional('Calendar'),
      machine: optional('Machine'),
      server: optional('Server'),
      from: { ...timed('From'), required: true },
      to: { ...timed('To'), required: true },
      name: optional('Reason', 'Name'),
    },
  },
  overtime: {
    names: [],
    hints: ['Overtime'],
    columns: {
      calendar: required('Calendar'),
      from: { ...timed('From'), required: true },
      to: { ...timed('To'), required: true },
      name: optional('Reason', 'Name'),
    },
  },
  costs: {
    names: [],
    hints: ['Costs'],
    columns: {
      job: required('Job'),
      machine: optional('Machine'),
      commit: required('Commit'),
      run: optional('Run'),
      rise: optional('Rise'),
    },
  },
  outcomes: {
    names: [],
    hints: ['Outcomes'],
    columns: {
      outcome: required('Outcome'),
      job: optional('Job'),
      from: optional('From'),
      to: optional('To'),
      time: { ...timed('Time', 'Duration'), required: true },
    },
  },
  limits: {
    names: [],
    hints: ['Rise limits'],
    columns: {
      limit: required('Limit'),
      atMost: required('At most'),
      job: optional('Job'),
      machine: optional('Machine'),
      factor: optional('Factor'),
    },
  },
  plan: { names: [], hints: ['Plan'], columns: { setting: required('Setting'), value: required('Value') } },
} satisfies Record<string, KindSpec>;

export type SheetKind = keyof typeof KINDS;
export type Field<Kind extends SheetKind> = Kind extends SheetKind
  ? keyof (typeof KINDS)[Kind]['columns'] & string
  : never;

export const SHEET_KINDS = Object.keys(KINDS) as SheetKind[];

export function columnsOf(kind: SheetKind): Record<string, ColumnSpec> {
  return KINDS[kind].columns;
}

export function sheetName(kind: SheetKind): string {
  const { names, hints }: KindSpec = KINDS[kind];
  return names[0] ?? hints[0];
}

/** Sheets that the export writes for people to read, and the import passes over. */
export const REPORT_SHEETS = {
  byMachine: 'Schedule by machine',
  byServer: 'Schedule by server',
  decision: 'Decision',
  figures: 'Key figures',
  guide: 'How to fill this in',
};

/** What a changeover matrix says besides its families. */
export const MATRIX = { table: 'Table', overruns: 'Overruns of table', first: '(first)', forbidden: 'x' };

import type { PlanMachine, PlanServer } from '../../../solver/plan/schema.ts';
import type { ColumnGroup } from '../../editing/column-choice.ts';
import type { PlanNames } from '../../editing/names.ts';
import { amountCodec, fieldColumn, flagCodec, listCodec, numberCodec, textCodec } from '../../grid/index.ts';

export type Resource = PlanMachine & PlanServer;

export interface ResourceKind {
  list: 'machines' | 'servers';
  noun: 'machine' | 'server';
  title: string;
  firstName: string;
  everyday: string[];
  closedTitle: string;
  empty: { title: string; text: string };
  columns(names: PlanNames): ColumnGroup<Resource>[];
}

const column = fieldColumn<Resource>;

export const MACHINES: ResourceKind = {
  list: 'machines',
  noun: 'machine',
  title: 'Machines',
  firstName: 'Machine 1',
  everyday: ['calendar', 'changeovers', 'family', 'speed'],
  closedTitle: 'Maintenance',
  empty: {
    title: 'Start with the machines',
    text: 'Type their names in the row above, one under another, or paste them from a spreadsheet. Machines and jobs are all that a first schedule needs.',
  },
  columns: ({ calendar, table, family }) => [
    {
      title: 'Scheduling',
      columns: [
        column('id', 'Machine', textCodec, { width: 160, isRequired: true }),
        column('calendar', 'Calendar', calendar, { width: 150, placeholder: 'Round the clock', hint: 'when it works' }),
        column('changeovers', 'Changeovers', table, {
          width: 140,
          placeholder: 'None',
          hint: 'the table that times its changes of family',
        }),
        column('family', 'Set up for', family, { width: 130, hint: 'the family that is on it at the start' }),
        column('speed', 'Speed', numberCodec({ above: 0 }), {
          width: 72,
          placeholder: '1',
          hint: '1.25 runs a quarter faster than the jobs’ durations',
        }),
        column('needsServer', 'Needs a server', flagCodec, {
          width: 112,
          placeholder: 'Yes',
          hint: 'No if it sets itself up',
        }),
      ],
    },
    {
      title: 'Commitments',
      columns: [
        column('capacity', 'Capacity', amountCodec, {
          width: 92,
          placeholder: 'No limit',
          hint: 'how much the jobs given to it may use',
        }),
        column('openingCost', 'Opening cost', amountCodec, { width: 108, hint: 'paid if it is used at all' }),
        column('hourlyRate', 'Hourly rate', amountCodec, {
          width: 96,
          hint: 'from which the jobs’ costs are suggested',
        }),
      ],
    },
  ],
};

export const SERVERS: ResourceKind = {
  list: 'servers',
  noun: 'server',
  title: 'Servers',
  firstName: 'Setter 1',
  everyday: ['calendar', 'machines'],
  closedTitle: 'Time off',
  empty: {
    title: 'Who does the setups?',
    text: 'A server is a setter, a crew post or a robot that does one setup or load at a time. With none, setups need nobody and never wait.',
  },
  columns: ({ calendar, table, machine }) => [
    {
      title: 'Scheduling',
      columns: [
        column('id', 'Server', textCodec, { width: 160, isRequired: true }),
        column('calendar', 'Calendar', calendar, {
          width: 150,
          placeholder: 'Round the clock',
          hint: 'when they are at work',
        }),
        column('machines', 'Qualified for', listCodec(machine), {
          width: 300,
          placeholder: 'All machines',
          hint: 'the machines that they may set up and load',
        }),
        column('changeovers', 'Transfer times', table, {
          width: 140,
          placeholder: 'None',
          hint: 'the table that times their moves from one visit to the next',
        }),
      ],
    },
  ],
};

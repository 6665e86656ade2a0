import { ArrowLeftRight, Factory, GitFork, ListChecks, RefreshCw, ShieldCheck } from 'lucide-vue-next';
import type { Component } from 'vue';
import { goalKindOf } from '../../solver/plan/goal.ts';
import type { Plan } from '../../solver/plan/schema.ts';

export type LaterQuestion = 'dispatch' | 'swaps' | 'criticality' | 'pull' | 'revise' | 'wheel';

export interface QuestionCard {
  /** Short enough for a scenario's name. */
  name: string;
  question: string;
  suits: string;
  icon: Component;
  /** The name of its file in `resources/samples`. */
  sample: string;
}

export const QUESTIONS: Record<LaterQuestion, QuestionCard> = {
  dispatch: {
    name: 'Dispatch as machines free up',
    question: 'What can I promise if I dispatch as machines free up?',
    suits: 'Identical machines without setups, and jobs that may overrun.',
    icon: GitFork,
    sample: 'prototype-cells',
  },
  swaps: {
    name: 'Publish with swaps',
    question: 'Which order do I publish if a few pairs may swap tomorrow?',
    suits: 'One machine, whose real times are known just before work starts.',
    icon: ArrowLeftRight,
    sample: 'repair-bench',
  },
  criticality: {
    name: 'Start on time or drop',
    question: 'Which jobs must start on time, and which may be dropped?',
    suits: 'A fixed timetable in which lesser jobs fill the safety margins of others.',
    icon: ShieldCheck,
    sample: 'test-bench',
  },
  pull: {
    name: 'Open and load',
    question: 'Which lines do I open and load, if I may hand some orders out?',
    suits: 'Orders whose running cost may overrun, and a contractor on call.',
    icon: Factory,
    sample: 'moulding-lines',
  },
  revise: {
    name: 'Book and revise',
    question: 'What do I book, if a share may be revised?',
    suits: 'Bookings or a quota, where costs may rise by a known amount in all.',
    icon: ListChecks,
    sample: 'melt-quota',
  },
  wheel: {
    name: 'Product wheel',
    question: 'Which standard product wheel repairs best?',
    suits: 'A line that repeats its families, with changeovers that may be slow.',
    icon: RefreshCw,
    sample: 'sauce-wheel',
  },
};

export function laterQuestionOf({ goal }: Pick<Plan, 'goal'>): LaterQuestion | undefined {
  const kind = goalKindOf(goal);
  if (kind === 'loading' || kind === 'quota') {
    return goal?.budget?.totalRise !== undefined || goal?.recourse?.revise !== undefined ? 'revise' : 'pull';
  }
  return kind === 'dispatch' || kind === 'swaps' || kind === 'criticality' || kind === 'wheel' ? kind : undefined;
}

import type { Component } from 'vue';
import type { Plan } from '../../solver/plan/schema.ts';
import BookingKnown from './booking/BookingKnown.vue';
import BookingSetup from './booking/BookingSetup.vue';
import PullAnswer from './booking/PullAnswer.vue';
import ReviseAnswer from './booking/ReviseAnswer.vue';
import RiseLimits from './booking/RiseLimits.vue';
import CriticalityAnswer from './criticality/CriticalityAnswer.vue';
import CriticalityKnown from './criticality/CriticalityKnown.vue';
import CriticalitySetup from './criticality/CriticalitySetup.vue';
import LevelsGrid from './criticality/LevelsGrid.vue';
import DispatchAnswer from './dispatch/DispatchAnswer.vue';
import DispatchKnown from './dispatch/DispatchKnown.vue';
import DispatchOutcomes from './dispatch/DispatchOutcomes.vue';
import DispatchSetup from './dispatch/DispatchSetup.vue';
import type { LaterQuestion } from './questions.ts';
import SwapsAnswer from './swaps/SwapsAnswer.vue';
import SwapsKnown from './swaps/SwapsKnown.vue';
import SwapsSetup from './swaps/SwapsSetup.vue';
import WheelAnswer from './wheel/WheelAnswer.vue';
import WheelKnown from './wheel/WheelKnown.vue';
import WheelOutcomes from './wheel/WheelOutcomes.vue';
import WheelSetup from './wheel/WheelSetup.vue';

/** The parts of one question's page. `answer` and `known` take an `Answered`; the others read the open scenario. */
export interface QuestionViews {
  setup: Component;
  /** Data that only this question uses. */
  data?: { label: string; view: Component; appliesTo?(plan: Plan): boolean };
  answer: Component;
  known: Component;
}

const listsOutcomes = ({ goal }: Plan): boolean => Boolean(goal?.outcomes?.length);

export const VIEWS: Record<LaterQuestion, QuestionViews> = {
  dispatch: {
    setup: DispatchSetup,
    data: { label: 'Outcomes', view: DispatchOutcomes, appliesTo: listsOutcomes },
    answer: DispatchAnswer,
    known: DispatchKnown,
  },
  swaps: { setup: SwapsSetup, answer: SwapsAnswer, known: SwapsKnown },
  criticality: {
    setup: CriticalitySetup,
    data: { label: 'Levels', view: LevelsGrid },
    answer: CriticalityAnswer,
    known: CriticalityKnown,
  },
  pull: { setup: BookingSetup, answer: PullAnswer, known: BookingKnown },
  revise: {
    setup: BookingSetup,
    data: { label: 'Limits on rises', view: RiseLimits },
    answer: ReviseAnswer,
    known: BookingKnown,
  },
  wheel: {
    setup: WheelSetup,
    data: { label: 'Outcomes', view: WheelOutcomes, appliesTo: listsOutcomes },
    answer: WheelAnswer,
    known: WheelKnown,
  },
};

export const EXIT_FAILURE = 1;
export const EXIT_BAD_INPUT = 2;
/** Infeasible, unknown, or a failed check. */
export const EXIT_NO_ANSWER = 3;

/** A min-max problem as a game: a master decides against a few scenarios, and an adversary answers with the worst. */
export interface ScenarioGame<Choice, Scenario> {
  /**
   * Decides against these scenarios alone. `bound` must hold for every choice over them.
   * Only choices below `cutoff` matter: where none exists, return no choice and `cutoff` as the bound.
   */
  master(scenarios: readonly Scenario[], cutoff: number): { choice?: Choice; bound: number };
  /** The choice's true value, and scenarios to add, one of which attains it. Undefined if time ran out. */
  adversary(choice: Choice): { value: number; scenarios: Scenario[] } | undefined;
  /** Tells known scenarios from new ones. The loop ends when a round brings neither a new one nor a better answer. */
  keyOf(scenario: Scenario): string | number;
}

export interface GenerationOptions<Choice, Scenario> {
  /** The scenarios to start from. */
  scenarios: readonly Scenario[];
  shouldStop?(): boolean;
  /** The value of the best answer known elsewhere, asked every round. */
  bestKnown?(): number;
  /** The least improvement that counts: just under 1 where all values are whole. */
  gap?: number;
  onChoice?(choice: Choice, value: number): void;
  onBound?(bound: number): void;
}

export interface GenerationResult<Choice, Scenario> {
  /** The best choice met, which need not be the master's last. Absent if none beat `bestKnown`. */
  choice?: Choice;
  value: number;
  bound: number;
  proved: boolean;
  scenarios: Scenario[];
}

/** Alternates master and adversary until their bounds meet (column-and-constraint generation). */
export function generateScenarios<Choice, Scenario>(
  game: ScenarioGame<Choice, Scenario>,
  options: GenerationOptions<Choice, Scenario>,
): GenerationResult<Choice, Scenario> {
  const { gap = 1e-7 } = options;
  const result: GenerationResult<Choice, Scenario> = {
    value: Infinity,
    bound: -Infinity,
    proved: false,
    scenarios: [],
  };
  const known = new Set<string | number>();

  function addNew(scenarios: readonly Scenario[]): boolean {
    const before = known.size;
    for (const scenario of scenarios) {
      const key = game.keyOf(scenario);
      if (!known.has(key)) result.scenarios.push(scenario);
      known.add(key);
    }
    return known.size > before;
  }

  function isProved(): boolean {
    result.value = Math.min(result.value, options.bestKnown?.() ?? Infinity);
    return result.bound >= result.value - gap;
  }

  addNew(options.scenarios);
  while (!isProved() && !options.shouldStop?.()) {
    const { choice, bound } = game.master(result.scenarios, result.value);
    if (bound > result.bound) {
      result.bound = bound;
      options.onBound?.(bound);
    }
    const reply = choice === undefined ? undefined : game.adversary(choice);
    if (choice === undefined || !reply) break;
    const improved = reply.value < result.value;
    if (improved) {
      result.choice = choice;
      result.value = reply.value;
      options.onChoice?.(choice, reply.value);
    }
    if (!addNew(reply.scenarios) && !improved) break;
  }
  result.proved = isProved();
  return result;
}

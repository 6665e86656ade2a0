/** One way to treat an overrun: it takes `cost` from every cap that covers it, and `share` of it happens. */
export interface Choice {
  cost: number;
  share: number;
}

/** Budgets are compared after rounding, so that 2.3 − 1 − 0.3 is 1. */
export function tidyBudget(amount: number): number {
  return Math.round(amount * 1e9) / 1e9;
}

type Allows = (left: number, cost: number) => boolean;

/** The amounts that can be left of some caps, in rising order, and where each choice leads from each. */
export class Ladder {
  readonly levels: number[];
  /** At `choice * levels.length + level`: the level after that choice, or -1 if it is not allowed. */
  readonly after: Int32Array;
  private readonly indices: Map<number, number>;

  constructor(caps: Iterable<number>, choices: Choice[], allows: Allows) {
    const leftAfter = (left: number, { cost }: Choice): number =>
      left === Infinity || cost === 0 || allows(left, cost) ? tidyBudget(left - cost) : -1;
    const reached = new Set([...caps].map(tidyBudget));
    for (const left of reached) {
      for (const choice of choices) if (leftAfter(left, choice) >= 0) reached.add(leftAfter(left, choice));
    }
    this.levels = [...reached].sort((one, other) => one - other);
    this.indices = new Map(this.levels.map((left, level) => [left, level]));
    this.after = Int32Array.from(
      choices.flatMap((choice) => this.levels.map((left) => this.indices.get(leftAfter(left, choice)) ?? -1)),
    );
  }

  /** The lowest level that is at least `left`, so that a bound stays valid between levels. */
  levelOf(left: number): number {
    return this.indices.get(left) ?? this.levels.findIndex((level) => level >= left - 1e-9);
  }
}

/** The states of a longest path: what is left of the plant's cap, and of the cap of the machine that it is on. */
export interface Ladders {
  /** The first costs nothing. */
  choices: Choice[];
  plant: Ladder;
  machine: Ladder;
}

/** The most overruns in the plant, and on each machine; Infinity where there is no cap. */
export interface Caps {
  overruns: number;
  perMachine: number[];
}

const NOTHING: Choice = { cost: 0, share: 0 };
const MOST_STATES = 6e6;
const MOST_SLICED_WORK = 2e6;
const MOST_FRACTIONS = 8;

function laddersOf({ overruns, perMachine }: Caps, choices: Choice[], allows: Allows = () => true): Ladders {
  return { choices, plant: new Ladder([overruns], choices, allows), machine: new Ladder(perMachine, choices, allows) };
}

function fractionOf(amount: number): number {
  return amount === Infinity ? 0 : tidyBudget(amount % 1) % 1;
}

function isNested({ overruns, perMachine }: Caps): boolean {
  return overruns < Infinity && perMachine.some(Number.isFinite);
}

/** About how many states a step has when the caps are spent in `slices` parts of an overrun. */
function countStates({ overruns, perMachine }: Caps, slices: number): number {
  const levels = (caps: number[]): number => Math.max(0, ...caps.filter(Number.isFinite)) * slices + 2;
  return levels([overruns]) * levels(perMachine);
}

/** Whole overruns, and the fractions that occur at the budget's corners: a cap's own, or what full machines leave. */
export function cornerChoices({ overruns, perMachine }: Caps): Choice[] {
  const leftOfPlant = new Set(overruns < Infinity ? [fractionOf(overruns)] : []);
  for (const fraction of perMachine.map(fractionOf)) {
    for (const left of [...leftOfPlant]) leftOfPlant.add(fractionOf(left + 1 - fraction));
  }
  return [...new Set([0, 1, ...perMachine.map(fractionOf), ...leftOfPlant])].map((share) => ({ cost: share, share }));
}

/** Loosens caps that are too many for `steps` steps' states to be stored. Bounds stay valid. */
function storableCaps(caps: Caps, steps: number): Caps {
  const plantOnly = { ...caps, perMachine: caps.perMachine.map(() => Infinity) };
  return (
    [caps, plantOnly].find((kept) => steps * countStates(kept, 1) <= 2 * MOST_STATES) ?? {
      ...plantOnly,
      overruns: Infinity,
    }
  );
}

/** The states that reach every corner of the budget, or, where those are too many, of a looser one. */
export function cornerLadders(wanted: Caps, steps: number): Ladders {
  const caps = storableCaps(wanted, steps);
  const choices = cornerChoices(caps);
  const fractions = choices.length - 2;
  const isOnGrid = choices.every(({ cost }) => fractionOf(cost * 20) === 0);
  const fits = isNested(caps)
    ? isOnGrid && steps * countStates(caps, 20) <= MOST_STATES
    : fractions <= MOST_FRACTIONS && steps * countStates(caps, fractions + 1) <= 4 * MOST_STATES;
  if (fractions > 0 && fits) {
    return laddersOf(caps, choices, (left, cost) => isNested(caps) || cost === 1 || cost === fractionOf(left));
  }
  const whole = { overruns: Math.ceil(caps.overruns), perMachine: caps.perMachine.map(Math.ceil) };
  return laddersOf(whole, [NOTHING, { cost: 1, share: 1 }]);
}

/** Shares in slices, each paid for one slice too low: an upper bound where the worst need not lie at a corner. */
export function slicedLadders(wanted: Caps, steps: number): Ladders {
  const caps = storableCaps(wanted, steps);
  let slices = 64;
  while (slices > 1 && steps * slices * countStates(caps, slices) > MOST_SLICED_WORK) slices /= 2;
  const choices = Array.from({ length: slices }, (_, slice) => ({ cost: slice / slices, share: (slice + 1) / slices }));
  const onGrid = (cap: number): number => Math.ceil(cap * slices) / slices;
  return laddersOf({ overruns: onGrid(caps.overruns), perMachine: caps.perMachine.map(onGrid) }, choices);
}

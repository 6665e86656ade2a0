/** How a specialist's search talks to the run around it. */
export interface Exchange<Solution> {
  /** The best value known elsewhere. */
  rival?(): number;
  /** That solution and its value in this model. */
  borrow?(): { value: number; solution: Solution } | undefined;
  /** The best bound known elsewhere. */
  proved?(): number;
  onBetter?(solution: Solution): void;
  onBound?(bound: number): void;
}

/** Covers the rounding of sums of doubles, and is far finer than values are judged. */
function roundingOf(value: number): number {
  return 1e-9 * Math.max(1, Math.abs(value));
}

/** The best solution and bound of a specialist's own model. */
export class Incumbent<Solution> {
  value = Infinity;
  solution: Solution | undefined;
  bound = 0;
  /** Every value of the model is a multiple of this; 0 if values are continuous. */
  readonly step: number;
  private readonly exchange: Exchange<Solution>;

  constructor(step = 0, exchange: Exchange<Solution> = {}) {
    this.step = step;
    this.exchange = exchange;
  }

  /** Keeps a better solution. Only then is `build` called. */
  consider(value: number, build: () => Solution): boolean {
    if (!(value + roundingOf(value) < this.value)) return false;
    this.value = value;
    this.solution = build();
    this.exchange.onBetter?.(this.solution);
    return true;
  }

  /** Takes over a better solution from elsewhere. */
  catchUp(): void {
    const borrowed = this.exchange.borrow?.();
    if (borrowed) this.consider(borrowed.value, () => borrowed.solution);
  }

  /** The best value known, here or elsewhere. */
  known(): number {
    return Math.min(this.value, this.exchange.rival?.() ?? Infinity);
  }

  /** The most that a solution may be worth and still beat `value`. A search may drop whatever exceeds it. */
  target(value = this.known()): number {
    if (value === Infinity) return Number.MAX_VALUE;
    return this.step ? this.roundUp(value) - this.step + roundingOf(value) : value - roundingOf(value);
  }

  raiseBound(bound: number): void {
    const rounded = this.roundUp(bound);
    if (!(rounded > this.bound && rounded < Infinity)) return;
    this.bound = rounded;
    this.exchange.onBound?.(rounded);
  }

  /** States that a complete search left nothing within the target. */
  exhaust(): void {
    this.raiseBound(this.known());
  }

  /** Whether the model has nothing better to give. */
  settled(): boolean {
    return this.target() < Math.max(this.bound, this.exchange.proved?.() ?? 0);
  }

  private roundUp(value: number): number {
    return this.step ? this.step * Math.ceil((value - roundingOf(value)) / this.step) : value;
  }
}

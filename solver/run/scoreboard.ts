import { goalDefinition } from '../goals/index.ts';
import type { Answer } from '../methods/method.ts';
import type { Problem } from '../plan/problem.ts';
import type { Decision, Result } from '../plan/result.ts';
import type { NominalMeasure } from '../plan/schema.ts';
import { scheduleOf } from '../schedule/entries.ts';
import { MOVED } from '../schedule/floor-state.ts';
import { Timeline } from '../schedule/timeline.ts';
import { valueTolerance } from '../time/tolerance.ts';
import { meetsBound, Standing, type Finding } from './standing.ts';

type Checked = { answer: Answer; decision: Decision } & Pick<Result, 'measures' | 'moved'>;
type Report = Omit<Result, 'seconds'>;

/** Unchecked answers that are kept to fall back on, should a better one fail its check. */
const ANSWERS_KEPT = 8;

/** Gathers the threads' findings, and lets no answer out that has not passed the checker. */
export class Scoreboard {
  readonly standing: Standing;
  private readonly problem: Problem;
  private readonly timeline: Timeline;
  private readonly warnings = new Set<string>();
  private readonly bounds: { bound: number; method: string }[];
  private unchecked: Answer[] = [];
  private checked: Checked | undefined;
  private refuter = 'none';
  private obstacles: string[] = [];

  constructor(problem: Problem) {
    this.problem = problem;
    this.standing = new Standing(problem);
    this.timeline = new Timeline(problem);
    this.bounds = [{ bound: this.standing.bound, method: 'none' }];
  }

  learn(finding: Finding): boolean {
    if (!this.standing.learn(finding)) return false;
    if (finding.kind === 'answer') this.unchecked = [...this.unchecked.slice(1 - ANSWERS_KEPT), finding.answer];
    if (finding.kind === 'bound') this.bounds.push(finding);
    if (finding.kind === 'infeasible') this.refuter = finding.method;
    if (finding.kind === 'obstacles') this.obstacles = finding.obstacles;
    if (finding.kind === 'failure') this.warnings.add(finding.message);
    return true;
  }

  report(): Report {
    for (const answer of this.unchecked.splice(0).reverse()) if (this.admit(answer)) break;
    const report = this.checked ? this.reportAnswer(this.checked) : this.reportNoAnswer();
    return this.warnings.size > 0 ? { ...report, warnings: [...this.warnings] } : report;
  }

  /** Values the best answer once more, with more effort, if its value is only a guarantee or an estimate. */
  settle(): void {
    this.report();
    const { problem, checked } = this;
    if (!checked?.answer.sequence || checked.answer.certainty === 'exact') return;
    const final = goalDefinition(problem).valuer?.(problem).finalValue?.(this.timeline.time(checked.answer.sequence));
    if (!final || (final.certainty === 'guarantee' && final.value > checked.answer.value)) return;
    checked.answer = { ...checked.answer, ...final };
  }

  private admit(answer: Answer): boolean {
    const { problem, timeline } = this;
    const timed = answer.sequence && { schedule: scheduleOf(timeline.time(answer.sequence)) };
    const decision: Decision = { ...timed, ...answer.decision };
    const { violations, measures, value } = goalDefinition(problem).check(problem, decision);
    const measured = problem.goal.kind === 'nominal' ? measures?.[problem.goal.measure as NominalMeasure] : value;
    const isMisvalued = Math.abs((measured ?? answer.value) - answer.value) > valueTolerance(answer.value);
    if (violations.length > 0 || isMisvalued) {
      const fault = violations[0]?.message ?? `Its value is ${measured}, not ${answer.value}.`;
      this.warnings.add(`An answer of the method ${answer.method} failed the check and was dropped: ${fault}`);
      return false;
    }
    const moved = timed && problem.baseline ? { moved: timeline.state.totals[MOVED] } : undefined;
    this.checked = { answer, decision, ...(measures && { measures }), ...moved };
    return true;
  }

  private reportAnswer({ answer, decision, ...figures }: Checked): Report {
    const { value, certainty, method } = answer;
    // A bound above a checked answer is wrong, and must not pass for a proof.
    const ceiling = certainty === 'estimate' ? Infinity : value + valueTolerance(value);
    let bound = this.bounds[0].bound;
    for (const claim of this.bounds) {
      if (claim.bound <= ceiling) bound = claim.bound;
      else this.warnings.add(`A bound of the method ${claim.method} lay above a checked answer and was dropped.`);
    }
    const standing = meetsBound(answer, bound)
      ? ({ status: 'optimal', objective: value, certainty: 'exact', bound: value } as const)
      : ({ status: 'feasible', objective: value, certainty, bound: Math.min(bound, value) } as const);
    return { ...standing, method, ...figures, ...decision };
  }

  private reportNoAnswer(): Report {
    const { reasons, bound } = this.standing;
    if (reasons) return { status: 'infeasible', method: this.refuter, reasons };
    const lead =
      this.obstacles.length > 0 ? 'Allow more time, or ease what the closest attempt breaks.' : 'Allow more time.';
    return {
      status: 'unknown',
      bound,
      method: 'none',
      reasons: [`No answer was found in time. ${lead}`, ...this.obstacles],
    };
  }
}

import { Clock, parseLocal } from '../../time/clock.ts';
import { Zone } from '../../time/zone.ts';
import { issueAt, type PlanIssue, type PlanPath } from '../issue.ts';
import type { Instant, Plan } from '../schema.ts';

type ListName = 'calendars' | 'changeovers' | 'machines' | 'servers' | 'jobs';

const NOUNS: Record<ListName, string> = {
  calendars: 'calendar',
  changeovers: 'changeover table',
  machines: 'machine',
  servers: 'server',
  jobs: 'job',
};

/** Collects the faults of meaning in a plan whose form is right, with the checks that all its parts share. */
export class Review {
  readonly plan: Plan;
  readonly issues: PlanIssue[] = [];
  private readonly clock: Clock | undefined;
  private readonly ids = new Map<ListName, Set<string>>();

  constructor(plan: Plan) {
    this.plan = plan;
    const { start, timeZone = 'UTC' } = plan;
    if (!Zone.exists(timeZone)) {
      this.report(['timeZone'], `"${timeZone}" is not a time zone. Use a name such as "Europe/Prague" or "UTC".`);
    }
    if (start !== undefined) this.localTime(['start'], start);
    if (this.issues.length === 0) this.clock = new Clock(start, timeZone);
    for (const list of Object.keys(NOUNS) as ListName[]) {
      const ids = (plan[list] ?? []).map((item) => item.id);
      this.ids.set(
        list,
        this.unique(ids, NOUNS[list], (index) => [list, index, 'id']),
      );
    }
  }

  report(path: PlanPath, fault: string): void {
    this.issues.push(issueAt(this.plan, path, fault));
  }

  unique(ids: readonly string[], noun: string, pathOf: (index: number) => PlanPath): Set<string> {
    const seen = new Set<string>();
    ids.forEach((id, index) => {
      if (seen.has(id)) this.report(pathOf(index), `another ${noun} is called "${id}" too. Rename one of them.`);
      seen.add(id);
    });
    return seen;
  }

  reference(path: PlanPath, list: ListName, id: string | undefined): void {
    if (id === undefined || this.ids.get(list)?.has(id)) return;
    this.report(path, `there is no ${NOUNS[list]} "${id}". Add it, or correct the name.`);
  }

  /** The instant in minutes; NaN where it is absent or at fault, which fails every comparison. */
  instant(path: PlanPath, instant: Instant | undefined): number {
    if (typeof instant !== 'string') return instant ?? NaN;
    if (!this.localTime(path, instant)) return NaN;
    if (this.plan.start !== undefined) return this.clock?.minutes(instant) ?? NaN;
    this.report(path, `the date "${instant}" needs the plan's "start". Add a start, or give minutes.`);
    return NaN;
  }

  private localTime(path: PlanPath, text: string): boolean {
    if (parseLocal(text) !== undefined) return true;
    this.report(path, `"${text}" is not a real local date and time. Write it as "2027-01-18T06:00", with no offset.`);
    return false;
  }
}

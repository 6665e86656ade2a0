import { LevelAdversary, levelsInLists } from '../methods/regret-completion/levels.ts';
import { benchesObstacle, benchesOf } from '../methods/regret-completion/shape.ts';
import { crewsObstacle, crewsOf } from '../methods/regret-makespan/shape.ts';
import { regretValuer } from '../methods/regret-makespan/contest.ts';
import { issueAt, type PlanIssue } from '../plan/issue.ts';
import type { Problem } from '../plan/problem.ts';
import { lateReleaseShape, releaseRegret } from '../risk/late-releases.ts';
import { lanesOf } from '../schedule/sequence.ts';
import { checkScheduleOf, type GoalDefinition, type Valuation } from './definition.ts';
import { refuseReplay } from './uncertain-refusals.ts';

/** Regret needs the best schedule in hindsight for every outcome, which only a few shapes of plan allow. */
export const regretGoal: GoalDefinition = {
  refusals: (problem) => [...refuseReplay(problem, 'risk'), ...refuseShape(problem)],
  valuer(problem) {
    const regretOf = regretOfLanes(problem);
    return { value: (timeline) => regretOf(lanesOf(problem, timeline)) };
  },
  check: checkScheduleOf,
};

function refuseShape(problem: Problem): PlanIssue[] {
  if (lateReleaseShape(problem)) return [];
  const { measure } = problem.goal;
  const refuse = (fault: string): PlanIssue[] => [issueAt(problem.plan, ['goal', 'risk'], fault)];
  if (measure !== 'makespan' && measure !== 'completion') {
    return refuse(
      `"regret" works for "makespan" and "completion", not "${measure}". Change the measure, or use "worst".`,
    );
  }
  const obstacle = measure === 'makespan' ? crewsObstacle(problem) : benchesObstacle(problem);
  return obstacle
    ? refuse(`"regret" of "${measure}" does not work with ${obstacle}. Remove that, or use "worst".`)
    : [];
}

function regretOfLanes(problem: Problem): (lanes: number[][]) => Valuation {
  const releases = lateReleaseShape(problem);
  if (releases) return ([lane]) => ({ value: releaseRegret(releases, lane).value, certainty: 'exact' });
  const benches = benchesOf(problem);
  if (!benches) return regretValuer(crewsOf(problem)!);
  const adversary = new LevelAdversary(benches);
  return (lanes) => ({ value: adversary.worstCase(levelsInLists(lanes)).value, certainty: 'exact' });
}

import { expect, test } from 'vitest';
import { compile } from '../../solver/plan/compile.ts';
import { aimChoices, fittingGoal, ordinaryGoal, stanceChoices, withAim } from './choices.ts';
import { goalWords } from './words.ts';

const JOBS = ['A', 'B', 'C', 'D'].map((id) => ({ id, duration: 60, overrun: 20 }));
const planWith = (goal, jobs = JOBS) => ({
  format: 'shiftwright/1',
  machines: [{ id: 'M1' }, { id: 'M2' }],
  jobs,
  goal,
});
const obstacleOf = (choices, value) => choices.find((choice) => choice.value === value).obstacle?.text;

test.each([
  [undefined, 'Earliest finish'],
  [{ minimize: 'tardiness', risk: 'worst', budget: { overruns: 3 } }, 'Least lateness, even if up to 3 jobs overrun'],
  [{ risk: 'worst', then: ['setupTime'] }, 'Earliest finish, even if every job overruns, then least changeover time'],
  [{ risk: 'worst', budget: { perMachine: { M1: 2, M2: 2 } } }, 'Earliest finish, even if up to 2 per machine overrun'],
  [{ risk: 'worst', budget: { overruns: 0 } }, 'Earliest finish'],
  [{ risk: 'regret' }, 'Earliest finish, close to hindsight if any job overruns'],
  [{ minimize: 'missChance', deadline: 150 }, 'Best chance of finishing by 2 h 30 min'],
])('the goal %j reads as a sentence', (goal, sentence) => {
  expect(goalWords(planWith(goal))).toBe(sentence);
});

test('the sentence speaks of deliveries alone where nothing overruns', () => {
  const plan = planWith({ risk: 'worst', budget: { totalDelay: 90 } }, [{ id: 'A', duration: 5, releaseDelay: 60 }]);
  expect(goalWords(plan)).toBe('Earliest finish, even if deliveries are 1 h 30 min late in all');
});

test('options that do not fit the plan say why', () => {
  const plan = planWith(
    {},
    JOBS.map((job) => ({ ...job, release: 10 })),
  );
  expect(obstacleOf(aimChoices(plan), 'tardiness')).toBe('No job has a due time.');
  expect(obstacleOf(aimChoices(plan), 'missChance')).toBe('No run time has a ± spread.');
  expect(obstacleOf(stanceChoices(plan, compile(plan)), 'regret')).toBe('Not possible with release times.');
  expect(obstacleOf(stanceChoices(plan, compile(plan)), 'worst')).toBeUndefined();
});

test('a bad day starts with three overruns, and hindsight without the limit that it cannot take', () => {
  const plan = planWith({});
  expect(fittingGoal(plan, compile(plan), 'worst')).toEqual({ risk: 'worst', budget: { overruns: 3 } });
  expect(fittingGoal(plan, compile(plan), 'regret')).toEqual({ risk: 'regret' });
});

test('a changed goal keeps nothing that would be refused', () => {
  expect(withAim({ risk: 'worst', then: ['setupTime'] }, 'missChance')).toEqual({
    minimize: 'missChance',
    then: ['setupTime'],
  });
  expect(withAim({ then: ['setupTime'] }, 'setupTime')).toEqual({ minimize: 'setupTime' });
  expect(ordinaryGoal({ decide: 'quota', quota: 9, budget: { totalRise: 4 }, recourse: { revise: 0.5 } })).toEqual({});
});

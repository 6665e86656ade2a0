export { check, type CheckReport } from './goals/check.ts';
export { InputError, type PlanIssue } from './plan/issue.ts';
export type * from './plan/result.ts';
export type * from './plan/schema.ts';
export { findIssues, parsePlan } from './plan/validate.ts';
export type { SolveOptions } from './run/options.ts';
export { solve } from './run/solve.ts';
export type { Violation } from './schedule/checker/index.ts';

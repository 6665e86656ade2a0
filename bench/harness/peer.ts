import { fork, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { check, type Plan, type Result } from '../../solver/index.ts';
import { solve } from './product.ts';
import { compile } from '../../solver/plan/compile.ts';
import { fittingMethods } from '../../solver/run/choose-methods.ts';
import type { PeerReply, PeerRequest, TracePoint } from '../peer/protocol.ts';

const PEER = fileURLToPath(new URL('../peer/', import.meta.url));
/** Full presolve would use up a limit of seconds. */
const LIGHT_PRESOLVE = { cpModelProbingLevel: 0, symmetryLevel: 0, maxPresolveIterations: 1 };
/** CP-SAT's PORTFOLIO_WITH_QUICK_RESTART_SEARCH. */
const QUICK_RESTARTS = 5;
/**
 * This build runs one search, however many workers it is given. To let it use two cores, two of the native
 * portfolio's strategies run side by side: the default, and quick restarts without the linear relaxation.
 */
const STRATEGIES = [LIGHT_PRESOLVE, { ...LIGHT_PRESOLVE, linearizationLevel: 0, searchBranching: QUICK_RESTARTS }];

export function installPeer(log: (line: string) => void): void {
  if (existsSync(`${PEER}node_modules/or-tools-wasm`)) return;
  log('installing or-tools-wasm into bench/peer (about 320 MB)');
  const { status } = spawnSync('npm ci --ignore-scripts', { cwd: PEER, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) throw new Error('The peer could not be installed. Run "npm ci" in bench/peer to see why.');
}

/** The best of the product's own constructions. */
async function warmStart(plan: Plan): Promise<Result> {
  const results = [];
  for (const { name, stage } of fittingMethods(compile(plan))) {
    if (stage === 'construct') results.push(await solve(plan, { method: name, threads: 1, iterations: 200 }));
  }
  return results.reduce((best, next) => ((next.objective ?? Infinity) < (best.objective ?? Infinity) ? next : best));
}

function ask(request: PeerRequest): Promise<PeerReply> {
  return new Promise((resolve, reject) => {
    const child = fork(`${PEER}main.ts`);
    child.once('message', (reply) => resolve(reply as PeerReply));
    child.once('error', reject);
    child.once('close', (code) => reject(new Error(`CP-SAT ended with status ${code} and no answer.`)));
    child.send(request);
  });
}

/** Runs CP-SAT in processes of its own. Its schedules must pass the product's checker. */
export async function runPeer(plan: Plan, seconds: number): Promise<{ makespan: number; trace: TracePoint[] }> {
  const start = (await warmStart(plan)).schedule!;
  const replies = await Promise.all(STRATEGIES.map((parameters) => ask({ plan, start, seconds, parameters })));
  const makespans = replies.map(({ schedule }) => {
    const { violations, measures } = check(plan, { schedule });
    if (violations.length > 0) throw new Error(`CP-SAT's schedule breaks a rule: ${violations[0].message}`);
    return measures!.makespan;
  });
  return { makespan: Math.min(...makespans), trace: replies.flatMap((reply) => reply.trace) };
}

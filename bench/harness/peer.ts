import { fork, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { check, type Plan, type Result, solve } from '../../solver/index.ts';
import { compile } from '../../solver/plan/compile.ts';
import { fittingMethods } from '../../solver/run/choose-methods.ts';
import type { PeerReply, PeerRequest, TracePoint } from '../peer/protocol.ts';

const PEER = fileURLToPath(new URL('../peer/', import.meta.url));
/** CP-SAT runs its neighbourhood searches only with several workers, and does better so even on fewer cores. */
const WORKERS = Number(process.env.W??8);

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

/** Runs CP-SAT in a process of its own. Its schedule must pass the product's checker. */
export async function runPeer(plan: Plan, seconds: number): Promise<{ makespan: number; trace: TracePoint[] }> {
  const request: PeerRequest = { plan, start: (await warmStart(plan)).schedule!, seconds, workers: WORKERS };
  const { schedule, trace } = await new Promise<PeerReply>((resolve, reject) => {
    const child = fork(`${PEER}main.ts`);
    child.once('message', (reply) => resolve(reply as PeerReply));
    child.once('error', reject);
    child.once('close', (code) => reject(new Error(`CP-SAT ended with status ${code} and no answer.`)));
    child.send(request);
  });
  const { violations, measures } = check(plan, { schedule });
  if (violations.length > 0) throw new Error(`CP-SAT's schedule breaks a rule: ${violations[0].message}`);
  return { makespan: measures!.makespan, trace };
}

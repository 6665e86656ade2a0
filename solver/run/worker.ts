import { parentPort, receiveMessageOnPort, workerData, type MessagePort } from 'node:worker_threads';
import { compile } from '../plan/compile.ts';
import { baselineOf } from '../schedule/baseline.ts';
import { iterationMeter, WALL_METER } from './budget.ts';
import { candidateMethods, methodsNamed } from './choose-methods.ts';
import { Portfolio } from './portfolio.ts';
import type { Finding } from './standing.ts';
import type { Assignment } from './threads.ts';

const { plan, known, from, stability, method, iterations, deadline, ...seat } = workerData as Assignment;
const port = parentPort as MessagePort;

const problem = compile(plan);
if (from) problem.baseline = baselineOf(problem, from, stability);
const portfolio = new Portfolio(problem, {
  ...seat,
  meter: iterations === undefined ? WALL_METER : iterationMeter(),
  end: iterations ?? deadline,
  send: (finding) => port.postMessage(finding),
  // Methods are synchronous, so messages are fetched rather than awaited.
  receive: () => receiveMessageOnPort(port)?.message as Finding | undefined,
});
if (known) portfolio.standing.learn({ kind: 'answer', answer: known });
if (method === undefined) await portfolio.runAll(candidateMethods(problem));
else await portfolio.runAll(methodsNamed(problem, method));

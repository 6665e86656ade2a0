import type { features } from '../features/index.ts';
import type { CallOptions } from './client.ts';

type Remote<Action> = Action extends (input: infer Input, context: never) => infer Output
  ? (input: Input, options?: CallOptions) => Promise<Awaited<Output>>
  : never;

type Features = typeof features;

/** The service as a window sees it. */
export type Api = {
  [Feature in keyof Features]: { [Name in keyof Features[Feature]]: Remote<Features[Feature][Name]> };
};

export function createApi(call: (name: string, input: unknown, options?: CallOptions) => Promise<unknown>): Api {
  const byName = (member: (name: string) => unknown): object =>
    new Proxy({}, { get: (_target, name) => (typeof name === 'string' && name !== 'then' ? member(name) : undefined) });
  return byName((feature) =>
    byName((name) => (input: unknown, options?: CallOptions) => call(`${feature}.${name}`, input, options)),
  ) as Api;
}

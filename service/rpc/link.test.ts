import { expect, test } from 'vitest';
import { InputError } from '../../solver/plan/issue.ts';
import { RpcClient } from './client.ts';
import { RpcServer } from './server.ts';

function linkTo(dispatch) {
  const client = new RpcClient((text) => server.receive(text));
  const server = new RpcServer((text) => client.receive(text), dispatch);
  return client;
}

test('bytes, infinite numbers and any key cross the link unchanged', async () => {
  const bytes = Uint8Array.from({ length: 40_000 }, (_, index) => index % 256);
  const input = { bytes, buffer: Buffer.from('é'), bound: -Infinity, byId: JSON.parse('{"__proto__": 3}') };
  const echoed = await linkTo((_name, value) => value).call('echo', input);
  expect(Buffer.compare(echoed.bytes, bytes)).toBe(0);
  expect([[...echoed.buffer], echoed.bound, Object.entries(echoed.byId)]).toEqual([
    [0xc3, 0xa9],
    -Infinity,
    [['__proto__', 3]],
  ]);
});

test('an error keeps its message and the places that it names', async () => {
  const issues = [{ path: ['jobs', 0], message: 'No duration.' }];
  const client = linkTo(() => Promise.reject(new InputError(issues)));
  await expect(client.call('solve', null)).rejects.toMatchObject({ code: 'input', message: 'No duration.', issues });
});

test('progress arrives, and a cancelled call still gets its answer', async () => {
  const client = linkTo((_name, _input, { signal, report }) => {
    queueMicrotask(() => report(1));
    return new Promise((resolve) => signal.addEventListener('abort', () => resolve('best so far')));
  });
  const stop = new AbortController();
  expect(await client.call('solve', null, { signal: stop.signal, onProgress: () => stop.abort() })).toBe('best so far');
});

test('when the link fails, so do waiting and later calls', async () => {
  const client = linkTo(() => new Promise(() => {}));
  const waiting = client.call('solve', null);
  client.fail(new Error('gone'));
  await expect(waiting).rejects.toThrow('gone');
  await expect(client.call('solve', null)).rejects.toThrow('gone');
});

import type { ChildProcess } from 'node:child_process';

/** Calls, in both directions, between the test and the stand-in's process. */
export function linkTo(other: ChildProcess | NodeJS.Process) {
  const handlers = {};
  const waiting = new Map();
  let lastId = 0;
  const send = (message) => other.connected && other.send(message, () => {});

  other.on('message', async ({ id, name, args, value }) => {
    if (name) send({ id, value: await handlers[name](...args) });
    else waiting.get(id)?.(value);
  });

  function call(name, ...args): Promise<unknown> {
    send({ id: ++lastId, name, args });
    return new Promise((resolve) => waiting.set(lastId, resolve));
  }

  return { call, answer: (more) => Object.assign(handlers, more) };
}

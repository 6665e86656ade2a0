import type { Host } from '../host.ts';
import { type CallOptions, RpcClient } from '../rpc/client.ts';
import { ServiceError } from '../rpc/errors.ts';
import type { TaskInput, TaskName, TaskOutput, TaskProgress } from '../tasks/index.ts';

/** How long a task has to answer after an abort, before its process is ended. */
const GRACE_MS = 200;

interface Member {
  client: RpcClient;
  end(reason: ServiceError): void;
}

const cancelled = (): ServiceError => new ServiceError('cancelled', 'Stopped.');

/** Gives each task a process to itself, and keeps one spare, so that a task starts at once and can always be stopped. */
export class SolverPool {
  readonly #host: Host;
  readonly #alive = new Set<Member>();
  #spare: Member | undefined;
  #closed = false;

  constructor(host: Host) {
    this.#host = host;
  }

  warmUp(): void {
    if (!this.#closed) this.#spare ??= this.#start();
  }

  async run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    options: CallOptions<TaskProgress<Name>> = {},
  ): Promise<TaskOutput<Name>> {
    if (this.#closed) throw cancelled();
    const member = this.#spare ?? this.#start();
    this.#spare = undefined;
    let deadline: NodeJS.Timeout | undefined;
    const startGrace = (): void => {
      deadline = setTimeout(() => member.end(cancelled()), GRACE_MS);
    };
    options.signal?.addEventListener('abort', startGrace);
    try {
      return (await member.client.call(name, input, options as CallOptions)) as TaskOutput<Name>;
    } finally {
      clearTimeout(deadline);
      options.signal?.removeEventListener('abort', startGrace);
      if (!this.#alive.has(member)) this.warmUp();
      else if (this.#spare) member.end(cancelled());
      else this.#spare = member;
    }
  }

  close(): void {
    this.#closed = true;
    for (const member of this.#alive) member.end(cancelled());
  }

  #start(): Member {
    const client = new RpcClient((text) => child.send(text));
    const forget = (reason: ServiceError): void => {
      this.#alive.delete(member);
      if (this.#spare === member) this.#spare = undefined;
      client.fail(reason);
    };
    const child = this.#host.startSolverProcess({
      onMessage: (text) => client.receive(text),
      onExit: () => forget(new ServiceError('crashed', 'The solver stopped unexpectedly.')),
    });
    const member: Member = {
      client,
      end(reason) {
        forget(reason);
        child.kill();
      },
    };
    this.#alive.add(member);
    return member;
  }
}

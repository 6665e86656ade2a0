import { ServiceError } from './errors.ts';
import { decode, encode, type Reply } from './messages.ts';

export interface CallOptions<Progress = unknown> {
  /** Asks the other side to stop. It still replies, with what it has or with an error. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

interface PendingCall extends CallOptions {
  resolve(value: unknown): void;
  reject(error: Error): void;
}

/** The calling end of a link. No call is left hanging: when the link fails, so does every call. */
export class RpcClient {
  readonly #send: (text: string) => void;
  readonly #onEvent: ((name: string, value: unknown) => void) | undefined;
  readonly #pending = new Map<number, PendingCall>();
  #lastId: number;
  #failure: Error | undefined;

  constructor(send: (text: string) => void, onEvent?: (name: string, value: unknown) => void) {
    this.#send = send;
    this.#onEvent = onEvent;
    // A reloaded page must not take a late reply to its predecessor for its own.
    this.#lastId = Math.floor(Math.random() * 2 ** 48);
  }

  async call(name: string, input: unknown, { signal, onProgress }: CallOptions = {}): Promise<unknown> {
    if (this.#failure) throw this.#failure;
    if (signal?.aborted) throw new ServiceError('cancelled', 'Stopped.');
    const id = ++this.#lastId;
    const cancel = (): void => this.#send(encode({ type: 'cancel', id }));
    signal?.addEventListener('abort', cancel);
    try {
      return await new Promise((resolve, reject) => {
        this.#pending.set(id, { resolve, reject, onProgress });
        this.#send(encode({ type: 'call', id, name, input }));
      });
    } finally {
      this.#pending.delete(id);
      signal?.removeEventListener('abort', cancel);
    }
  }

  receive(text: string): void {
    const reply = decode<Reply>(text);
    if (reply.type === 'event') return this.#onEvent?.(reply.name, reply.value);
    const call = this.#pending.get(reply.id);
    if (reply.type === 'throw')
      call?.reject(new ServiceError(reply.error.code, reply.error.message, reply.error.issues));
    else if (reply.type === 'return') call?.resolve(reply.value);
    else call?.onProgress?.(reply.value);
  }

  fail(error: Error): void {
    this.#failure ??= error;
    for (const call of this.#pending.values()) call.reject(error);
  }
}

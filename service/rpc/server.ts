import { toErrorData } from './errors.ts';
import { decode, encode, type Request } from './messages.ts';

export interface CallContext<Progress = unknown> {
  /** Aborted when the caller cancels or goes away. */
  signal: AbortSignal;
  report(progress: Progress): void;
}

export type Dispatch = (name: string, input: unknown, context: CallContext) => unknown;

/** The answering end of a link. */
export class RpcServer {
  readonly #send: (text: string) => void;
  readonly #dispatch: Dispatch;
  readonly #running = new Map<number, AbortController>();

  constructor(send: (text: string) => void, dispatch: Dispatch) {
    this.#send = send;
    this.#dispatch = dispatch;
  }

  /** Throws if the text is no message. */
  receive(text: string): void {
    const request = decode<Request>(text);
    if (request.type === 'cancel') this.#running.get(request.id)?.abort();
    else void this.#answer(request.id, request.name, request.input);
  }

  emit(name: string, value: unknown): void {
    this.#send(encode({ type: 'event', name, value }));
  }

  close(): void {
    for (const call of this.#running.values()) call.abort();
  }

  async #answer(id: number, name: string, input: unknown): Promise<void> {
    const controller = new AbortController();
    this.#running.set(id, controller);
    const report = (value: unknown): void => this.#send(encode({ type: 'progress', id, value }));
    try {
      const value = await this.#dispatch(name, input, { signal: controller.signal, report });
      this.#send(encode({ type: 'return', id, value }));
    } catch (error) {
      this.#send(encode({ type: 'throw', id, error: toErrorData(error) }));
    } finally {
      this.#running.delete(id);
    }
  }
}

import { freeze } from 'immer';
import { shallowRef } from 'vue';
import type { Revised, ScenarioContent } from '../../service/model/content.ts';
import { applyPatches, diff } from '../../service/model/patch.ts';
import type { Api } from '../../service/rpc/api.ts';
import { hasCode, ServiceError } from '../../service/rpc/errors.ts';

type ChangeListener = (before: ScenarioContent, after: ScenarioContent) => void;

/**
 * The content of a plant or scenario on screen, kept in step with the database. What is saved is always the
 * difference from the last acknowledged content, so after a failure the edit stays on screen and can be sent again.
 */
export class SyncedDocument {
  readonly id: string;
  /** Why the content on screen is not saved. */
  readonly failure = shallowRef<ServiceError>();
  readonly #content = shallowRef<ScenarioContent>();
  readonly #saved = shallowRef<Revised<ScenarioContent>>();
  readonly #api: Api['content'];
  readonly #onForeignChange: ChangeListener;
  #latestRevision = 0;
  #turn: Promise<void> = Promise.resolve();

  constructor(id: string, stored: Revised<ScenarioContent>, api: Api['content'], onForeignChange: ChangeListener) {
    this.id = id;
    this.#content.value = freeze(stored.content, true);
    this.#saved.value = stored;
    this.#api = api;
    this.#onForeignChange = onForeignChange;
  }

  get content(): ScenarioContent {
    return this.#content.value!;
  }

  get revision(): number {
    return this.#saved.value!.revision;
  }

  get isSaved(): boolean {
    return this.content === this.#saved.value!.content;
  }

  set(content: ScenarioContent): void {
    this.#content.value = content;
    void this.sync();
  }

  /** Sends what is unsaved, and fetches what is new if the database is known to be at a later revision. Never rejects. */
  sync(knownRevision = 0): Promise<void> {
    this.#latestRevision = Math.max(this.#latestRevision, knownRevision);
    this.#turn = this.#turn.then(async () => {
      try {
        while (this.revision < this.#latestRevision || !this.isSaved) {
          await (this.revision < this.#latestRevision ? this.#pull() : this.#push());
        }
        this.failure.value = undefined;
      } catch (error) {
        this.failure.value = error as ServiceError;
      }
    });
    return this.#turn;
  }

  /** Gives up the unsaved edits for what the database holds. */
  discard(): Promise<void> {
    this.#content.value = this.#saved.value!.content;
    return this.sync();
  }

  async #push(): Promise<void> {
    const { content, revision } = this;
    const patches = diff(this.#saved.value!.content, content);
    try {
      const next = patches.length > 0 ? await this.#api.change({ id: this.id, revision, patches }) : revision;
      this.#saved.value = { revision: next, content };
    } catch (error) {
      if (!hasCode(error, 'conflict')) throw error;
      this.#latestRevision = Math.max(this.#latestRevision, revision + 1);
    }
  }

  async #pull(): Promise<void> {
    const stored = await this.#api.read({ id: this.id });
    const base = this.#saved.value!.content;
    // Patching keeps the identity of what has not changed, so that screens recompute no more than they must.
    const theirs = freeze(applyPatches(base, diff(base, stored.content)), true);
    const before = this.content;
    const after = merge(base, before, theirs);
    this.#saved.value = { revision: stored.revision, content: theirs };
    this.#latestRevision = stored.revision;
    this.#content.value = after;
    if (after !== before) this.#onForeignChange(before, after);
  }
}

/** An answer that arrives just as the data is edited is kept, as out of date. Any other overlap is the planner's to settle. */
function merge(base: ScenarioContent, mine: ScenarioContent, theirs: ScenarioContent): ScenarioContent {
  if (mine === base) return theirs;
  if (theirs === base) return mine;
  if (theirs.plan === base.plan && theirs.catalog === base.catalog && mine.result === base.result) {
    return freeze({ ...mine, result: theirs.result, outOfDate: mine.plan !== base.plan || theirs.outOfDate });
  }
  throw new ServiceError('conflict', 'This was changed in another window while you were editing it.');
}

import type { Store } from '../../db/store.ts';
import type { Revised, ScenarioContent } from '../model/content.ts';
import { applyPatches, type Patch } from '../model/patch.ts';
import { scenarioContent } from '../model/schemas.ts';
import { required, ServiceError } from '../rpc/errors.ts';
import { validate } from '../rpc/validate.ts';
import { summarize } from './summary.ts';

const CACHED_DOCUMENTS = 8;
/** A journal is folded into its snapshot at this many edits, or once it is as long as the snapshot. */
const LONGEST_JOURNAL = 200;

interface Loaded extends Revised<ScenarioContent> {
  editsLeft: number;
  charactersLeft: number;
}

/** Reads and changes the content of plants and scenarios. */
export class Contents {
  readonly #store: Store;
  readonly #cache = new Map<string, Loaded>();

  constructor(store: Store) {
    this.#store = store;
  }

  read(id: string): Revised<ScenarioContent> {
    // What is read inside a caller's transaction may yet be rolled back, so it is not cached.
    const isCommitted = !this.#store.database.inTransaction;
    const loaded = this.#store.read(() => this.#load(id));
    const { revision, content } = isCommitted ? this.#remember(id, loaded) : loaded;
    return { revision, content };
  }

  create(id: string, content: ScenarioContent): void {
    this.#cache.delete(id);
    this.#store.documents.replace(id, 1, JSON.stringify(content));
  }

  /**
   * Applies a change that was made on `revision`, and returns the next. `alongside` joins its transaction.
   * Never call it inside another transaction: what it caches must have been committed.
   */
  change(id: string, revision: number, patches: Patch[], alongside?: () => void): number {
    const changed = this.#store.write(() => {
      const loaded = this.#load(id);
      if (loaded.revision !== revision) throw new ServiceError('conflict', 'This was changed in another window.');
      const next = this.#append(id, loaded, JSON.stringify(patches));
      const scenario = this.#store.scenarios.find(id);
      if (scenario) this.#store.scenarios.put({ ...scenario, updatedAt: Date.now(), summary: summarize(next.content) });
      alongside?.();
      return next;
    });
    return this.#remember(id, changed).revision;
  }

  #append(id: string, loaded: Loaded, patches: string): Loaded {
    const content = applyPatches(loaded.content, JSON.parse(patches));
    validate(scenarioContent, content);
    const revision = loaded.revision + 1;
    const charactersLeft = loaded.charactersLeft - patches.length;
    if (loaded.editsLeft > 0 && charactersLeft > 0) {
      this.#store.documents.append(id, revision, patches);
      return { revision, content, editsLeft: loaded.editsLeft - 1, charactersLeft };
    }
    const snapshot = JSON.stringify(content);
    this.#store.documents.replace(id, revision, snapshot);
    return { revision, content, editsLeft: LONGEST_JOURNAL, charactersLeft: snapshot.length };
  }

  #load(id: string): Loaded {
    const revision = required(this.#store.documents.revision(id), 'plant or scenario');
    const cached = this.#cache.get(id);
    if (cached?.revision === revision) return cached;
    const { snapshot, edits } = this.#store.documents.read(id);
    return {
      revision,
      content: edits.reduce((content, patches) => applyPatches(content, JSON.parse(patches)), JSON.parse(snapshot)),
      editsLeft: LONGEST_JOURNAL - edits.length,
      charactersLeft: edits.reduce((left, patches) => left - patches.length, snapshot.length),
    };
  }

  #remember(id: string, loaded: Loaded): Loaded {
    this.#cache.delete(id);
    this.#cache.set(id, loaded);
    if (this.#cache.size > CACHED_DOCUMENTS) this.#cache.delete(this.#cache.keys().next().value!);
    return loaded;
  }
}

import { defineStore } from 'pinia';
import { computed, shallowReactive } from 'vue';
import type { ScenarioContent } from '../../service/model/content.ts';
import { api, onEvent } from '../host/api.ts';
import { useHistory } from './history.ts';
import { SyncedDocument } from './synced-document.ts';

/** The plants' and scenarios' content that this window holds: what is open, unsaved or still within reach of undo. */
export const useDocuments = defineStore('documents', () => {
  const history = useHistory();
  const held = shallowReactive(new Map<string, SyncedDocument>());
  let shownIds: string[] = [];
  let reveal: (id: string) => Promise<void> = async () => {};

  onEvent('saved', ({ id, revision }) => void held.get(id)?.sync(revision));
  onEvent('changedElsewhere', () =>
    held.forEach(async (document, id) => document.sync(await api.content.revision({ id }))),
  );

  async function load(id: string): Promise<SyncedDocument> {
    const stored = held.has(id) ? undefined : await api.content.read({ id });
    if (stored && !held.has(id)) {
      const document: SyncedDocument = new SyncedDocument(id, stored, api.content, (before, after) => {
        const isNewAnswer = before.plan === after.plan && before.catalog === after.catalog;
        if (isNewAnswer && shownIds.includes(id)) record(document, 'Optimize', before, after);
        else history.forget(id);
      });
      held.set(id, document);
    }
    return held.get(id)!;
  }

  function record(document: SyncedDocument, label: string, before: ScenarioContent, after: ScenarioContent): void {
    const goTo = async (content: ScenarioContent): Promise<void> => {
      if (!shownIds.includes(document.id)) await reveal(document.id);
      document.set(content);
    };
    history.record({ label, documentId: document.id, undo: () => goTo(before), redo: () => goTo(after) });
  }

  function change(document: SyncedDocument, label: string, content: ScenarioContent): void {
    record(document, label, document.content, content);
    document.set(content);
  }

  /** Notes what is on screen, and how undo can bring anything else there. Lets go of what is no longer needed. */
  function show(ids: string[], open: typeof reveal): void {
    shownIds = ids;
    reveal = open;
    for (const [id, { isSaved }] of held) if (isSaved && !ids.includes(id) && !history.concerns(id)) held.delete(id);
  }

  /** Resolves once every edit is on the disk, and rejects if one cannot be saved. */
  async function flush(): Promise<void> {
    await Promise.all([...held.values()].map((document) => document.sync()));
    if (failed.value) throw failed.value.failure.value;
  }

  const failed = computed(() => [...held.values()].find((document) => document.failure.value));
  const isSaved = computed(() => [...held.values()].every((document) => document.isSaved));

  return { failed, isSaved, load, change, show, flush, drop: (id: string) => held.delete(id) };
});

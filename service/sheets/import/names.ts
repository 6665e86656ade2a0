/** The ids of one kind of thing, which references may spell in another letter case. */
export class Names {
  readonly ids = new Set<string>();
  /** `undefined` where two ids differ only in case, so that only an exact reference will do. */
  private readonly byFolded = new Map<string, string | undefined>();

  add(id: string): void {
    if (this.ids.has(id)) return;
    this.ids.add(id);
    this.byFolded.set(fold(id), this.byFolded.has(fold(id)) ? undefined : id);
  }

  find(reference: string): string | undefined {
    return this.ids.has(reference) ? reference : this.byFolded.get(fold(reference));
  }

  /** The spelling first met. */
  meet(reference: string): string {
    const id = this.find(reference) ?? reference;
    this.add(id);
    return id;
  }
}

function fold(id: string): string {
  return id.trim().toLowerCase().replaceAll('\u00a0', ' ');
}

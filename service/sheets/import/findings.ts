const MOST_LISTED = 1_000;
const LONGEST_QUOTE = 80;

/** What an import has to say. It goes on after an error, so that all are reported together. */
export class Findings {
  readonly warnings: string[] = [];
  /** No date shows whether the day or the month comes first. */
  needsDateOrder = false;
  private readonly messages = new Set<string>();
  private unlisted = 0;

  get failed(): boolean {
    return this.messages.size > 0;
  }

  get errors(): string[] {
    return [...this.messages, ...(this.unlisted > 0 ? [`There are ${this.unlisted} more errors.`] : [])];
  }

  error(message: string): undefined {
    if (this.messages.size < MOST_LISTED) this.messages.add(oneLine(message));
    else this.unlisted++;
  }

  warn(message: string): void {
    this.warnings.push(oneLine(message));
  }
}

export function quoted(text: string): string {
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}

export function listed(items: string[], most = 50): string {
  const rest = items.length - most;
  return items.slice(0, most).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

function oneLine(message: string): string {
  return message.replace(/\p{Cc}+/gu, ' ');
}

const IS_MAC = navigator.userAgent.includes('Macintosh');

/** How this PC writes the key with Ctrl, or with Command. */
export function shortcut(key: string): string {
  return IS_MAC ? `⌘${key}` : `Ctrl+${key}`;
}

export function hasShortcutModifier(event: KeyboardEvent): boolean {
  return (IS_MAC ? event.metaKey : event.ctrlKey) && !event.altKey;
}

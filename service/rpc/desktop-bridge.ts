/** What the desktop's menus can ask of a window. */
export type Command =
  'open' | 'export' | 'print' | 'undo' | 'redo' | 'optimize' | 'scenarios' | 'branch' | 'backups' | 'about';

export interface OpenedFile {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
}

/** All that the preload script exposes to the page, as `window.desktop`. A browser has none of it. */
export interface DesktopBridge {
  send(text: string): void;
  onMessage(listener: (text: string) => void): void;
  onCommand(listener: (command: Command) => void): void;
  /** Files that were opened from the file manager, those before this call included. */
  onOpenFile(listener: (file: OpenedFile) => void): void;
  savePdf(name: string): Promise<void>;
  /** A share from 0 to 1 for the taskbar; -1 shows none. */
  showProgress(share: number): void;
}

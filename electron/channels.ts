/** The IPC channels between the main process and the preload script. */
export const CHANNELS = {
  service: 'service',
  command: 'command',
  openFile: 'open-file',
  readyForFiles: 'ready-for-files',
  savePdf: 'save-pdf',
  progress: 'progress',
} as const;

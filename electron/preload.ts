import { contextBridge, ipcRenderer } from 'electron';
import type { DesktopBridge } from '../service/rpc/desktop-bridge.ts';
import { CHANNELS } from './channels.ts';

/** The page gets the value alone: an IPC event would hand it the whole of `ipcRenderer`. */
function listen<Value>(channel: string, listener: (value: Value) => void): void {
  ipcRenderer.on(channel, (_event, value: Value) => listener(value));
}

const bridge: DesktopBridge = {
  send: (text) => ipcRenderer.send(CHANNELS.service, text),
  onMessage: (listener) => listen(CHANNELS.service, listener),
  onCommand: (listener) => listen(CHANNELS.command, listener),
  onOpenFile(listener) {
    listen(CHANNELS.openFile, listener);
    ipcRenderer.send(CHANNELS.readyForFiles);
  },
  savePdf: (name) => ipcRenderer.invoke(CHANNELS.savePdf, name),
  showProgress: (share) => ipcRenderer.send(CHANNELS.progress, share),
};

contextBridge.exposeInMainWorld('desktop', bridge);

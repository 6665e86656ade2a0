// Makes a child process look like Electron's utility process: a `parentPort` whose events carry `{ data, ports }`.
import { EventEmitter } from 'node:events';

const postMessage = process.send.bind(process);
process.send = undefined;
process.parentPort = Object.assign(new EventEmitter(), { postMessage });
process.on('disconnect', () => process.exit());

// A port holds its messages back until it has a listener.
const listening = new Promise((resolve) => process.parentPort.once('newListener', resolve));
process.on('message', (data) => listening.then(() => process.parentPort.emit('message', { data, ports: [] })));

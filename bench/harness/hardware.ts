import os from 'node:os';

export function describeHardware(): string {
  const cores = os.availableParallelism();
  const processor = os.cpus()[0]?.model.trim() ?? os.arch();
  const gigabytes = Math.round(os.totalmem() / 2 ** 30);
  return `${processor}, ${cores} ${cores === 1 ? 'core' : 'cores'}, ${gigabytes} GB, ${os.type()}, Node ${process.versions.node}`;
}

import { resolve } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { InputError } from '../solver/plan/issue.ts';

function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('Give a whole number up to 65535.');
}

async function run({ port, data }: { port?: number; data?: string }): Promise<void> {
  const { serveToBrowser } = await import('../service/browser-host/server.ts');
  const { defaultDataFolder } = await import('../service/paths.ts');
  const folder = resolve(data ?? defaultDataFolder());
  const host = await serveToBrowser(folder, port).catch((error: NodeJS.ErrnoException) => {
    if (error.syscall !== 'listen') throw error;
    const cause = error.code === 'EADDRINUSE' ? 'is in use' : 'cannot be used';
    throw new InputError(`Port ${port} ${cause}. Choose another, or leave --port out to take a free one.`);
  });

  let closing: Promise<void> | undefined;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => (closing ??= host.close().finally(() => process.exit())));
  }
  if (process.stderr.isTTY) console.error(`Your data is in ${folder}. Press Ctrl+C to stop. Open this address:`);
  console.log(host.url);
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('serve the application to a browser on this PC')
    .option('--port <number>', 'the port on 127.0.0.1 (default: a free one)', portNumber)
    .option('--data <folder>', "the folder for the database and its backups (default: the desktop application's)")
    .action(run);
}

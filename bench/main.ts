import { readdir, readFile, writeFile } from 'node:fs/promises';
import { Argument, Command } from 'commander';
import { describeHardware } from './harness/hardware.ts';
import { renderSection, replaceSection } from './harness/markdown.ts';
import type { Report, Suite } from './suite.ts';

interface Flags {
  full?: boolean;
  write?: boolean;
}

const SUITES = new URL('suites/', import.meta.url);
const DOCS = new URL('../docs/', import.meta.url);
const PAGE = new URL('benchmarks.md', DOCS);

async function suiteNames(): Promise<string[]> {
  const files = await readdir(SUITES);
  return files.flatMap((file) => /^([\w-]+)\.ts$/.exec(file)?.[1] ?? []).sort();
}

async function writeDocs(name: string, section: string, report: Report): Promise<void> {
  const { format } = await import('prettier');
  const page = replaceSection(await readFile(PAGE, 'utf8'), name, section);
  await writeFile(PAGE, await format(page, { parser: 'markdown' }));
  for (const { file, svg } of report.figures ?? []) await writeFile(new URL(file, DOCS), svg);
}

/** Returns whether the suite met all its targets. */
async function runSuite(name: string, { full = false, write }: Flags): Promise<boolean> {
  const { suite } = (await import(new URL(`${name}.ts`, SUITES).href)) as { suite: Suite };
  const report = await suite.run({ full, log: (line) => console.error(`${name}: ${line}`) });
  const command = `npm run bench -- ${name}${full ? ' --full' : ''}`;
  const section = renderSection(suite, report, `Measured with \`${command}\` on ${describeHardware()}.`);
  console.log(`${section}\n`);
  if (write) await writeDocs(name, section, report);
  return (report.targets ?? []).every((target) => target.met);
}

async function runSuites(names: string[], flags: Flags): Promise<void> {
  for (const name of names) {
    // One broken suite must not cost the figures of the rest.
    const passed = await runSuite(name, flags).catch((error: unknown) => console.error(`${name} failed:`, error));
    if (!passed) process.exitCode = 1;
  }
}

const allNames = await suiteNames();
await new Command('npm run bench --')
  .description('Measures the solver on seeded instances. Run nothing else beside it.')
  .addArgument(new Argument('[suites...]', 'all by default').choices(allNames))
  .option('--full', 'the larger run of each suite')
  .option('--write', "refresh each suite's section of docs/benchmarks.md")
  .action((names: string[], flags: Flags) => runSuites(names.length > 0 ? names : allNames, flags))
  .parseAsync();

import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { expiredBackups } from './backups.ts';
import { DataFolder } from './data-folder.ts';
import { MIGRATIONS, schemaVersion } from './migrations.ts';

/** A closed database with one setting, backed up once for each value. */
async function folderWith(...values) {
  const path = mkdtempSync(join(tmpdir(), 'shiftwright-'));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  const folder = new DataFolder(path);
  const { store } = await folder.open();
  for (const value of values) {
    store.settings.set('key', value);
    await folder.backups.make(store.database, 'automatic');
  }
  store.close();
  return folder;
}

async function settingsOf(folder) {
  const { store } = await folder.open();
  const settings = store.settings.all();
  store.close();
  return settings;
}

test.each([0, 50, 4096, 0.5])('a database cut to %d is set aside unchanged, and its backup restores', async (size) => {
  const folder = await folderWith('kept');
  truncateSync(folder.file, size === 0.5 ? statSync(folder.file).size / 2 : size);
  const damaged = readFileSync(folder.file);

  const { state, setAside, newestGood } = await folder.open();
  expect(state).toBe('damaged');
  expect(readFileSync(setAside).equals(damaged)).toBe(true);
  // Quitting before choosing must not turn the loss into an empty database.
  expect(await folder.open()).toMatchObject({ state: 'damaged', newestGood });

  await folder.restore(newestGood.name);
  expect(await settingsOf(folder)).toEqual([['key', 'kept']]);
});

test('a damaged backup is passed over for the newest good one', async () => {
  const folder = await folderWith('older', 'newer');
  const [newer, older] = folder.backups.list();
  truncateSync(folder.backups.path(newer.name), 5000);
  writeFileSync(folder.file, 'This is no database. '.repeat(100));
  expect((await folder.open()).newestGood).toEqual(older);
});

test('a migration is preceded by a backup, and keeps the data', async () => {
  const { path } = await folderWith('kept');
  const upgraded = new DataFolder(path, [...MIGRATIONS, 'CREATE TABLE extra (id TEXT)']);
  const { store } = await upgraded.open();
  expect([schemaVersion(store.database), store.settings.all()]).toEqual([MIGRATIONS.length + 1, [['key', 'kept']]]);
  store.close();
  expect(upgraded.backups.list()[0].reason).toBe('upgrade');
});

test('a migration that fails halfway changes nothing, and nothing runs on it', async () => {
  const folder = await folderWith('kept');
  const broken = new DataFolder(folder.path, [...MIGRATIONS, 'DELETE FROM settings', 'DROP TABLE missing']);
  expect(await broken.open()).toEqual({ state: 'failed', message: expect.stringContaining('is unchanged') });
  expect(await settingsOf(folder)).toEqual([['key', 'kept']]);
});

test('a database from a newer release is refused untouched', async () => {
  const folder = await folderWith('kept');
  await settingsOf(new DataFolder(folder.path, [...MIGRATIONS, 'CREATE TABLE extra (id TEXT)']));
  const before = readFileSync(folder.file);
  expect(await folder.open()).toMatchObject({ state: 'newer' });
  expect(readFileSync(folder.file).equals(before)).toBe(true);
});

test('a folder that cannot be made is reported plainly', async () => {
  const { file } = await folderWith();
  const blocked = new DataFolder(join(file, 'data'));
  expect(await blocked.open()).toEqual({ state: 'failed', message: expect.stringContaining('cannot be written to') });
  expect(existsSync(blocked.file)).toBe(false);
});

test('rolling backups keep the latest eight, the last of each of fourteen days, and every deliberate one', () => {
  const HOUR = 3_600_000;
  // Four a day for twenty days, newest first.
  const automatic = Array.from({ length: 80 }, (_, age) => ({
    reason: 'automatic',
    madeAt: (80 - age) * 6 * HOUR - 1,
  }));
  const expired = expiredBackups([...automatic, { reason: 'upgrade', madeAt: 0 }]);
  const keptAges = automatic.flatMap((backup, age) => (expired.includes(backup) ? [] : age));
  expect(keptAges).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52]);
  expect(expired).toHaveLength(60);
});

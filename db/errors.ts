const CAUSES: [codes: RegExp, sentence: string][] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT)/, 'The disk is full. Free some space, then try again.'],
  [
    /^(SQLITE_(READONLY|CANTOPEN|PERM)|EROFS|EACCES|EPERM|ENOTDIR|EEXIST)/,
    'The data folder cannot be written to. Check that the disk is connected and that you may write there.',
  ],
  [/^(SQLITE_IOERR|EIO)/, 'The disk refused to write. Check that it is connected and has free space, then try again.'],
  [/^SQLITE_(BUSY|LOCKED)/, 'Another program is using the database. Close it or wait a moment, then try again.'],
  [/^SQLITE_(CORRUPT|NOTADB)/, 'The database is damaged. Restart Shiftwright to restore a backup.'],
];

const codeOf = (error: unknown): string => String((error as { code?: unknown } | undefined)?.code);

export function isDamage(error: unknown): boolean {
  return /^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error));
}

/** The cause and remedy of a failure of the disk or the database; undefined for any other error. */
export function describeStorageError(error: unknown): string | undefined {
  return CAUSES.find(([codes]) => codes.test(codeOf(error)))?.[1];
}

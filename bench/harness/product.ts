import type * as Library from '../../solver/index.ts';

const BUILT = new URL('../../out/main/index.js', import.meta.url);

/** The built solver, as users run it. From source, each of its threads would first spend half a second loading. */
export const { solve, stress, worstCase } = (await import(BUILT.href)) as typeof Library;

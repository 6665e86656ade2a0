const LONGEST_STEM = 80;

/** A name that Windows, macOS and Linux all accept, whatever the planner called the scenario. */
export function safeFileName(name: string): string {
  const [, stem, extension = ''] = /^(.*?)(\.\w{1,12})?$/s.exec(name)!;
  const plain = stem.replace(/[\p{Cc}<>:"/\\|?*]/gu, '-').replace(/^[\s.]+|[\s.]+$/g, '');
  const short = [...plain].slice(0, LONGEST_STEM).join('') || 'Shiftwright';
  return (/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(short) ? `_${short}` : short) + extension;
}

const formats = new Map<string, Intl.NumberFormat>();

function numberFormat(style: 'decimal' | 'percent', maximumFractionDigits: number): Intl.NumberFormat {
  const key = style + maximumFractionDigits;
  if (!formats.has(key)) {
    formats.set(key, new Intl.NumberFormat(undefined, { style, maximumFractionDigits, signDisplay: 'negative' }));
  }
  return formats.get(key)!;
}

export function formatNumber(value: number, maxDecimals = 2): string {
  return numberFormat('decimal', maxDecimals).format(value);
}

export function formatPercent(share: number, decimals = 0): string {
  return numberFormat('percent', decimals).format(share);
}

/** "45 min", "1 h 30 min", "52 h". Never days, which a planner would take for working days. */
export function formatLength(minutes: number): string {
  if (!Number.isFinite(minutes)) return formatNumber(minutes);
  if (minutes < 0) return `−${formatLength(-minutes)}`;
  if (minutes < 59.95) return `${formatNumber(minutes, minutes < 1 ? 2 : 1)} min`;
  const whole = Math.round(minutes);
  const hours = `${formatNumber(Math.floor(whole / 60))} h`;
  return whole % 60 === 0 ? hours : `${hours} ${whole % 60} min`;
}

export function formatCount(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatNumber(count)} ${count === 1 ? singular : plural}`;
}

/** A difference, always with its sign. */
export function formatSigned(difference: number, format: (value: number) => string = formatNumber): string {
  return `${difference < 0 ? '−' : '+'}${format(Math.abs(difference))}`;
}

/** A half-open interval of minutes. */
export interface Span {
  from: number;
  to: number;
}

/** Sorted, disjoint and not touching: the form that the other functions here take and give. */
export function mergeSpans(spans: readonly Span[]): Span[] {
  const merged: Span[] = [];
  for (const { from, to } of spans.filter((span) => span.to > span.from).sort((a, b) => a.from - b.from)) {
    const last = merged.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else merged.push({ from, to });
  }
  return merged;
}

export function intersectSpans(left: readonly Span[], right: readonly Span[]): Span[] {
  const shared: Span[] = [];
  let [leftIndex, rightIndex] = [0, 0];
  while (leftIndex < left.length && rightIndex < right.length) {
    const from = Math.max(left[leftIndex].from, right[rightIndex].from);
    const to = Math.min(left[leftIndex].to, right[rightIndex].to);
    if (to > from) shared.push({ from, to });
    if (left[leftIndex].to < right[rightIndex].to) leftIndex++;
    else rightIndex++;
  }
  return shared;
}

/** `removed` may be in any order and overlap. */
export function subtractSpans(spans: readonly Span[], removed: readonly Span[]): Span[] {
  const gaps: Span[] = [];
  let from = -Infinity;
  for (const span of mergeSpans(removed)) {
    gaps.push({ from, to: span.from });
    from = span.to;
  }
  gaps.push({ from, to: Infinity });
  return intersectSpans(spans, gaps);
}

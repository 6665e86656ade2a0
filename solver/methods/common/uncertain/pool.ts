/** What ruled out one candidate is likely to rule out the next, so pools of outcomes keep it first. */
export function moveToFront(pool: unknown[], index: number): void {
  const useful = pool[index];
  for (let later = index; later > 0; later--) pool[later] = pool[later - 1];
  pool[0] = useful;
}

export interface Link {
  from: number;
  to: number;
  weight: number;
}

/**
 * Sets of nodes whose links to the rest weigh less than `limit`, whichever way they point. It finds at least one if
 * there is any: they are the cuts of the phases of Stoer and Wagner's minimum cut algorithm.
 */
export function weaklyLinkedSets(nodes: number, links: Link[], limit: number): number[][] {
  const members = Array.from({ length: nodes }, (_, node) => [node]);
  const neighbours = members.map(() => new Map<number, number>());
  const strengthen = (from: number, to: number, weight: number): void => {
    neighbours[from].set(to, (neighbours[from].get(to) ?? 0) + weight);
    neighbours[to].set(from, neighbours[from].get(to)!);
  };
  for (const { from, to, weight } of links) strengthen(from, to, weight);

  const sets = [];
  const groups = [...members.keys()];
  const attachment = new Float64Array(nodes);
  while (groups.length > 1) {
    attachment.fill(0);
    // Orders the groups so that each is the most tightly attached to those before it.
    for (let place = 0; place < groups.length; place++) {
      let tightest = place;
      for (let other = place + 1; other < groups.length; other++) {
        if (attachment[groups[other]] > attachment[groups[tightest]]) tightest = other;
      }
      [groups[place], groups[tightest]] = [groups[tightest], groups[place]];
      for (const [other, weight] of neighbours[groups[place]]) attachment[other] += weight;
    }
    const last = groups.pop()!;
    const host = groups.at(-1)!;
    if (attachment[last] < limit) sets.push(members[last]);
    members[host] = [...members[host], ...members[last]];
    for (const [other, weight] of neighbours[last]) {
      neighbours[other].delete(last);
      if (other !== host) strengthen(host, other, weight);
    }
  }
  return sets;
}

/** Whether two wheels, given as successors, differ in at most `most` changeovers. */
export function isWithin(one: Uint8Array, other: Uint8Array, most: number): boolean {
  for (let family = 0, left = most; family < one.length; family++) {
    if (one[family] !== other[family] && --left < 0) return false;
  }
  return true;
}

export function orderOf(successor: Uint8Array): number[] {
  const order = [0];
  while (order.length < successor.length) order.push(successor[order[order.length - 1]]);
  return order;
}

/** The ways to join `count` pieces into one cycle with no piece before its old successor, as each piece's next. */
function rejoinings(count: number): number[][] {
  const extend = (order: number[]): number[][] => {
    const last = order[order.length - 1];
    if (order.length === count) return last === count - 1 ? [] : [order];
    const open = [...Array(count).keys()].filter((piece) => !order.includes(piece) && piece !== last + 1);
    return open.flatMap((piece) => extend([...order, piece]));
  };
  return extend([0]).map((order) => order.map((_, piece) => order[(order.indexOf(piece) + 1) % count]));
}

/**
 * Returns a function that shows `visit` each wheel within `most` changeovers of a tour, itself included, for as long as
 * `visit` returns true. It returns whether it got to the end. `visit` must not keep the array.
 */
export function neighbourhood(most: number): (tour: Uint8Array, visit: (successor: Uint8Array) => boolean) => boolean {
  const joinsByCount = Array.from({ length: most + 1 }, (_, count) => (count < 3 ? [] : rejoinings(count)));
  return (tour, visit) => {
    const order = orderOf(tour);
    const successor = tour.slice();
    /** The last family of each piece. */
    const tails: number[] = [];

    function cutFrom(firstPlace: number): boolean {
      const count = tails.length;
      for (const next of joinsByCount[count]) {
        for (let piece = 0; piece < count; piece++)
          successor[tails[piece]] = tour[tails[(next[piece] + count - 1) % count]];
        if (!visit(successor)) return false;
      }
      for (const tail of tails) successor[tail] = tour[tail];
      for (let place = firstPlace; count < most && place < order.length; place++) {
        tails.push(order[place]);
        if (!cutFrom(place + 1)) return false;
        tails.pop();
      }
      return true;
    }

    return visit(successor) && cutFrom(0);
  };
}

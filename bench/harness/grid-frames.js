/** Runs in the page. The lengths of the frames while the grid scrolls by four rows in each. */
export async function scrollGrid() {
  const scroller = document.querySelector('.grid-scroller');
  const frames = [];
  let last = await new Promise((resolve) => requestAnimationFrame(resolve));
  while (frames.length < 180) {
    scroller.scrollTop += 112;
    const now = await new Promise((resolve) => requestAnimationFrame(resolve));
    frames.push(now - last);
    last = now;
  }
  return frames;
}

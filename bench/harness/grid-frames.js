// These run inside the page.

/** Milliseconds from the click on Jobs until the frame after its first rows are drawn. */
export async function openJobs() {
  const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));
  const button = [...document.querySelectorAll('nav button')].find(({ textContent }) => textContent.includes('Jobs'));
  const began = performance.now();
  button.click();
  while (!document.querySelector('[role=grid][aria-label=Jobs] [role=gridcell]')) await frame();
  await frame();
  return performance.now() - began;
}

/** The lengths of the frames while the grid scrolls by four rows in each. */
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

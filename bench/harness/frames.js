/** Runs in the page. Turns the wheel over the chart once a frame, and returns the milliseconds between frames. */
export async function panAndZoom() {
  const canvas = document.querySelector('.gantt canvas');
  const { left, top, width } = canvas.getBoundingClientRect();
  const turns = (count, turn) => Array.from({ length: count }, () => turn);
  const pans = [...turns(20, { deltaX: 12 }), ...turns(20, { deltaX: -12 })];
  const zoomIn = turns(30, { deltaY: -25, ctrlKey: true });
  const zoomOut = turns(90, { deltaY: 25, ctrlKey: true });
  const frames = [];
  let last = await new Promise(requestAnimationFrame);
  for (const turn of [...pans, ...zoomIn, ...pans, ...zoomIn, ...pans, ...zoomIn, ...pans, ...zoomOut]) {
    canvas.dispatchEvent(
      new WheelEvent('wheel', { ...turn, clientX: left + width / 2, clientY: top + 50, cancelable: true }),
    );
    const now = await new Promise(requestAnimationFrame);
    frames.push(now - last);
    last = now;
  }
  return frames;
}

/** For the threads that put a frame on the screen. */
const PRESENTING_MS = 50;

/** Waits until the next frame has been drawn. A hidden tab draws none, and does not wait. */
export async function afterPaint(document: Document): Promise<void> {
  if (document.hidden) return;
  await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve, PRESENTING_MS));
}

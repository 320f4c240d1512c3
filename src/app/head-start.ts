import { prespawnWorker } from './compiler/spawn-worker';
import { findLesson } from './course';

/** Starts fetching what the first page needs, so that it arrives while Angular is starting. */
export function giveHeadStart(): void {
  const path = location.pathname
    .slice(new URL(document.baseURI).pathname.length)
    .replace(/\/$/, '');
  // The router asks again, and reports any failure.
  const ignore = (): void => undefined;
  if (path === 'playground') prespawnWorker();
  else if (path === '') import('./shell/home/home').catch(ignore);
  else if (findLesson(path)) import('./course/lesson/lesson-page').catch(ignore);
}

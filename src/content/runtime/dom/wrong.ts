// @answer removes a different function
type Page = Pick<Document, 'visibilityState' | 'addEventListener' | 'removeEventListener'>;

export function watchVisibility(page: Page, report: (visible: boolean) => void): () => void {
  const follow = () => report(page.visibilityState === 'visible');
  follow();
  page.addEventListener('visibilitychange', follow);
  return () => page.removeEventListener('visibilitychange', () => follow());
}

// @answer always starts with `true`
type Page = Pick<Document, 'visibilityState' | 'addEventListener' | 'removeEventListener'>;

export function watchVisibility(page: Page, report: (visible: boolean) => void): () => void {
  const follow = () => report(page.visibilityState === 'visible');
  report(true);
  page.addEventListener('visibilitychange', follow);
  return () => page.removeEventListener('visibilitychange', follow);
}

// @answer asks for a whole `EventTarget`
type Page = EventTarget & Pick<Document, 'visibilityState'>;

export function watchVisibility(page: Page, report: (visible: boolean) => void): () => void {
  const follow = () => report(page.visibilityState === 'visible');
  follow();
  page.addEventListener('visibilitychange', follow);
  return () => page.removeEventListener('visibilitychange', follow);
}

// @answer reads the state once
type Page = Pick<Document, 'visibilityState' | 'addEventListener' | 'removeEventListener'>;

export function watchVisibility(page: Page, report: (visible: boolean) => void): () => void {
  const visible = page.visibilityState === 'visible';
  const follow = () => report(visible);
  follow();
  page.addEventListener('visibilitychange', follow);
  return () => page.removeEventListener('visibilitychange', follow);
}

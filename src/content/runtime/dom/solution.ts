type Page = Pick<
  Document,
  'visibilityState' | 'addEventListener' | 'removeEventListener'
>;

export function watchVisibility(
  page: Page,
  report: (visible: boolean) => void,
): () => void {
  const follow = () => report(page.visibilityState === 'visible');
  follow();
  page.addEventListener('visibilitychange', follow);
  return () => page.removeEventListener('visibilitychange', follow);
}

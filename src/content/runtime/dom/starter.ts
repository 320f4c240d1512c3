export function watchVisibility(
  page: Document,
  report: (visible: boolean) => void,
): () => void {
  report(true);
  return () => {};
}

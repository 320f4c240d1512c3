export type Change =
  { kind: 'add'; dish: string } | { kind: 'guests'; count: number };

export function watchOrder(
  panel: HTMLElement,
  report: (change: Change) => void,
): () => void {
  return () => {};
}

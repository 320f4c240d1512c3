// @answer walks the event's path, with one listener
export type Change = { kind: 'add'; dish: string } | { kind: 'guests'; count: number };

export const watchOrder = (panel: HTMLElement, report: (change: Change) => void) => {
  const listener = (event: Event) => {
    for (const node of event.composedPath()) {
      if (event.type === 'click' && node instanceof HTMLButtonElement) {
        const dish = node.getAttribute('data-dish');
        if (dish !== null) report({ kind: 'add', dish });
      }
      if (event.type === 'input' && node instanceof HTMLInputElement && node.name === 'guests') {
        report({ kind: 'guests', count: node.valueAsNumber || 0 });
      }
    }
  };
  const types = ['click', 'input'];
  types.forEach((type) => panel.addEventListener(type, listener));
  return () => types.forEach((type) => panel.removeEventListener(type, listener));
};

// @answer written from the task alone
export type Change = { kind: 'add'; dish: string } | { kind: 'guests'; count: number };

export function watchOrder(panel: HTMLElement, report: (change: Change) => void): () => void {
  const handle = ({ type, target }: Event) => {
    if (!(target instanceof Element)) return;
    if (type === 'click') {
      const dish = target.closest('button')?.getAttribute('data-dish');
      if (typeof dish === 'string') report({ kind: 'add', dish });
    } else if (target instanceof HTMLInputElement && target.name === 'guests') {
      report({ kind: 'guests', count: +target.value });
    }
  };
  const types = ['click', 'input'];
  types.forEach((type) => panel.addEventListener(type, handle));
  return () => types.forEach((type) => panel.removeEventListener(type, handle));
}

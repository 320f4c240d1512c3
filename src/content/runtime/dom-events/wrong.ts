// @answer misses a click on an SVG icon
export type Change = { kind: 'add'; dish: string } | { kind: 'guests'; count: number };

export function watchOrder(panel: HTMLElement, report: (change: Change) => void): () => void {
  function onClick({ target }: Event) {
    if (!(target instanceof HTMLElement)) return;
    const dish = target.closest('button')?.dataset['dish'];
    if (dish !== undefined) report({ kind: 'add', dish });
  }

  function onInput({ target }: Event) {
    if (!(target instanceof HTMLInputElement)) return;
    if (target.name !== 'guests') return;
    report({ kind: 'guests', count: Number(target.value) });
  }

  const listening = new AbortController();
  const { signal } = listening;
  panel.addEventListener('click', onClick, { signal });
  panel.addEventListener('input', onInput, { signal });
  return () => listening.abort();
}

// @answer gives NaN for an empty field
export type Change = { kind: 'add'; dish: string } | { kind: 'guests'; count: number };

export function watchOrder(panel: HTMLElement, report: (change: Change) => void): () => void {
  function onClick({ target }: Event) {
    if (!(target instanceof Element)) return;
    const dish = target.closest('button')?.dataset['dish'];
    if (dish !== undefined) report({ kind: 'add', dish });
  }

  function onInput({ target }: Event) {
    if (!(target instanceof HTMLInputElement)) return;
    if (target.name !== 'guests') return;
    report({ kind: 'guests', count: target.valueAsNumber });
  }

  const listening = new AbortController();
  const { signal } = listening;
  panel.addEventListener('click', onClick, { signal });
  panel.addEventListener('input', onInput, { signal });
  return () => listening.abort();
}

// @answer leaves the input listener behind
export type Change = { kind: 'add'; dish: string } | { kind: 'guests'; count: number };

export function watchOrder(panel: HTMLElement, report: (change: Change) => void): () => void {
  function onClick({ target }: Event) {
    if (!(target instanceof Element)) return;
    const dish = target.closest('button')?.dataset['dish'];
    if (dish !== undefined) report({ kind: 'add', dish });
  }

  function onInput({ target }: Event) {
    if (!(target instanceof HTMLInputElement)) return;
    if (target.name !== 'guests') return;
    report({ kind: 'guests', count: Number(target.value) });
  }

  const listening = new AbortController();
  const { signal } = listening;
  panel.addEventListener('click', onClick, { signal });
  panel.addEventListener('input', onInput);
  return () => listening.abort();
}

// @answer takes a click on the field for typing
export type Change = { kind: 'add'; dish: string } | { kind: 'guests'; count: number };

export function watchOrder(panel: HTMLElement, report: (change: Change) => void): () => void {
  function onEvent({ target }: Event) {
    if (!(target instanceof Element)) return;
    const dish = target.closest('button')?.dataset['dish'];
    if (dish !== undefined) report({ kind: 'add', dish });
    if (target instanceof HTMLInputElement && target.name === 'guests') {
      report({ kind: 'guests', count: Number(target.value) });
    }
  }

  const listening = new AbortController();
  const { signal } = listening;
  panel.addEventListener('click', onEvent, { signal });
  panel.addEventListener('input', onEvent, { signal });
  return () => listening.abort();
}

// @example abort
async function search(word: string, signal: AbortSignal) {
  return fetch(`/search?word=${word}`, { signal });
}

const controller = new AbortController();
const pending = search('so', controller.signal);
controller.abort();

try {
  await pending;
} catch (error) {
  if (!controller.signal.aborted) throw error;
  if (error instanceof Error) console.log(error.name);
}
// @prints AbortError

// @example own-work
async function cook(dishes: string[], signal: AbortSignal) {
  for (const dish of dishes) {
    signal.throwIfAborted();
    console.log('cooking', dish);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}

const controller = new AbortController();
const { signal } = controller;
signal.addEventListener('abort', () => console.log('stop'));

const cooking = cook(['Soba', 'Udon'], signal);
controller.abort(new Error('Order withdrawn'));
await cooking;
// @prints cooking Soba
// @prints stop
// @throws Error: Order withdrawn

// @example using
/// <reference lib="esnext.disposable" />
if (!Symbol.dispose) {
  Object.assign(Symbol, { dispose: Symbol('dispose') });
}

function borrow(name: string): Disposable {
  console.log('borrow', name);
  return {
    [Symbol.dispose]() {
      console.log('return', name);
    },
  };
}

function deliver(): void {
  using van = borrow('van');
  using trolley = borrow('trolley');
  throw new Error('Road closed');
}

deliver();
// @prints borrow van
// @prints borrow trolley
// @prints return trolley
// @prints return van
// @throws Error: Road closed

// @example not-disposable
/// <reference lib="esnext.disposable" />
function deliver(): void {
  using van = 'Van 2';
// @error 2850 14-21
// @en The initializer of a 'using' declaration must be either an object with a '[Symbol.dispose]()' method, or be 'null' or 'undefined'.
// @ja 'using' 宣言の初期化子は、'[Symbol.dispose]()' メソッドを持つオブジェクトであるか、'null' または 'undefined' である必要があります。
}

// @example named
interface PackOptions {
  chilled?: boolean;
  fragile?: boolean;
}

function pack(boxes: number, options: PackOptions): string {
  return `${boxes} in a ${options.chilled ? 'cool box' : 'bag'}`;
}

console.log(pack(4, { fragile: false, chilled: true }));
// @prints 4 in a cool box

// @example renamed
function wrong({ boxes: number }) {
// @error 7031 24-30
// @en Binding element 'number' implicitly has an 'any' type.
// @ja バインド要素 'number' には暗黙的に 'any' 型が含まれます。
  return number;
}

function right({ boxes }: { boxes: number }) {
  return boxes;
}

// @example defaults
interface Extras {
  chopsticks?: number;
  bag?: boolean;
}

function extras({ chopsticks = 1, bag = true }: Extras = {}) {
  const pairs = chopsticks;
  //    ^? const pairs: number
  return { pairs, bag };
}

console.log(extras());
console.log(extras({ chopsticks: 0 }));
// @prints { pairs: 1, bag: true }
// @prints { pairs: 0, bag: true }

// @example spread
function extras(options: { chopsticks?: number }) {
  return { chopsticks: 1, ...options };
}

const { chopsticks } = extras({ chopsticks: undefined });
//      ^? const chopsticks: number
console.log(chopsticks);
// @prints undefined

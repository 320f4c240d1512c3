// @example spreads
const saved = JSON.parse('{ "boxes": "12" }');
//    ^? const saved: any

const boxes: number = saved.boxes;
console.log(boxes + 1);
// @prints 121

// @example hidden
function firstOf(value: unknown) {
  if (!Array.isArray(value)) return;
  const first = value[0];
//      ^? const first: any
}

const fees = new Map();
//    ^? const fees: Map<any, any>

// @example unknown
const saved: unknown = JSON.parse('{ "boxes": "12" }');

const boxes: number = saved.boxes;
// @error 18046 22-27
// @en 'saved' is of type 'unknown'.
// @ja 'saved''は 'unknown' 型です。

// @example boundary
function savedBoxes(text: string): number | undefined {
  const saved: unknown = JSON.parse(text);
  if (typeof saved !== 'object' || saved === null) return;
  if ('boxes' in saved && typeof saved.boxes === 'number') {
    return saved.boxes;
  }
}

console.log(savedBoxes('{ "boxes": 12 }'));
console.log(savedBoxes('{ "boxes": "12" }'));
// @prints 12
// @prints undefined

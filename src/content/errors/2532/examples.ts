// @example fails
const stock = new Map([['bento', { boxes: 12 }]]);

if (stock.has('bento')) {
  console.log(stock.get('bento').boxes);
// @error 2532 14-32
// @en Object is possibly 'undefined'.
// @ja オブジェクトは 'undefined' である可能性があります。
}
// @prints 12

// @example fixed
const stock = new Map([['bento', { boxes: 12 }]]);

const bento = stock.get('bento');
if (bento) {
  console.log(bento.boxes);
}
// @prints 12

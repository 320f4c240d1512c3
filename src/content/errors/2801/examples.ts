// @example fails
const inStock = async (dish: string) => dish === 'bento';

if (inStock('sushi')) {
// @error 2801 4-20
// @en This condition will always return true since this 'Promise<boolean>' is always defined.
// @ja 'Promise<boolean>' が常に定義されているため、この条件は常に true を返します。
// @related 3
// @en Did you forget to use 'await'?
// @ja 'await' を使用することを忘れていませんか?
  console.log('Order accepted');
}
// @prints Order accepted

// @example fixed
const inStock = async (dish: string) => dish === 'bento';

const canOrder = await inStock('sushi');
console.log(canOrder ? 'Order accepted' : 'Sold out');
// @prints Sold out

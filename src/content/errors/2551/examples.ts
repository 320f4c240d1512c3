// @example fails
const dishes = ['bento', 'sushi'];
console.log(dishes.lenght * 980);
// @error 2551 19-25
// @en Property 'lenght' does not exist on type 'string[]'. Did you mean 'length'?
// @ja プロパティ 'lenght' は型 'string[]' に存在していません。'length' ですか?
// @prints NaN

// @example fixed
const dishes = ['bento', 'sushi'];
console.log(dishes.length * 980);
// @prints 1960

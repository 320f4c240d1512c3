// @example fails
const dishes = ['bento', 'sushi'];
console.log(dishes.length());
// @error 2349 19-25
// @en This expression is not callable.
// @en   Type 'Number' has no call signatures.
// @ja この式は呼び出し可能ではありません。
// @ja   型 'Number' には呼び出しシグネチャがありません。
// @throws TypeError: dishes.length is not a function

// @example fixed
const dishes = ['bento', 'sushi'];
console.log(dishes.length);
// @prints 2

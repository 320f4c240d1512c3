// @example fails
const greeting = 'Thank you for your order;
// @error 1002 43-43
// @en Unterminated string literal.
// @ja 未終了の文字列リテラルです。
// @throws SyntaxError: Invalid or unexpected token

// @example fixed
const greeting = 'Thank you for your order';
console.log(greeting);
// @prints Thank you for your order

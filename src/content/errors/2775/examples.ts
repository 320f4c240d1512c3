// @example fails
const assertText = (value: unknown): asserts value is string => {
  if (typeof value !== 'string') throw new TypeError('Not text');
};

const ward: unknown = 'Minato';
assertText(ward);
// @error 2775 0-10
// @en Assertions require every name in the call target to be declared with an explicit type annotation.
// @ja アサーションでは、呼び出し先のすべての名前が明示的な型の注釈で宣言されている必要があります。
// @related 1
// @en 'assertText' needs an explicit type annotation.
// @ja 'assertText' には、明示的な型の注釈が必要です。

// @example fixed
function assertText(value: unknown): asserts value is string {
  if (typeof value !== 'string') throw new TypeError('Not text');
}

const ward: unknown = 'Minato';
assertText(ward);
console.log(ward.toUpperCase());
// @prints MINATO

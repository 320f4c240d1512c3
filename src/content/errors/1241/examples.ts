// @example fails
function logged(target: object, key: string, about: object) {
  console.log(key);
}
class Till {
  @logged
// @error 1241 2-9
// @en Unable to resolve signature of method decorator when called as an expression.
// @en   The runtime will invoke the decorator with 2 arguments, but the decorator expects 3.
// @ja 式として呼び出される場合、メソッド デコレーターのシグネチャを解決できません。
// @ja   このランタイムは 2 引数を指定してデコレーターを呼び出しますが、デコレーターには 3 が必要です。
// @related 1
// @en An argument for 'about' was not provided.
// @ja 'about' の引数が指定されていません。
  open(): void {}
}
// @prints {
// @prints   kind: 'method',
// @prints   name: 'open',
// @prints   static: false,
// @prints   private: false,
// @prints   access: { has: [Function: has], get: [Function: get] },
// @prints   metadata: undefined,
// @prints   addInitializer: [Function (anonymous)]
// @prints }

// @example fixed
function logged(
  method: () => void,
  context: ClassMethodDecoratorContext,
) {
  console.log(context.name);
}
class Till {
  @logged
  open(): void {}
}
// @prints open

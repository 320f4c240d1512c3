// @example fails
function refuse(reason: string): never {
// @error 2534 33-38
// @en A function returning 'never' cannot have a reachable end point.
// @ja 'never' を返す関数には、到達可能なエンド ポイントがありません。
  if (reason) throw new Error(reason);
}

// @example fixed
function refuse(reason: string): never {
  throw new Error(reason || 'Refused');
}

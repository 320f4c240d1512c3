// @example fails
class Van {
  boxes = 40;
}
function hire(Vehicle: Van): Van {
  return new Vehicle();
// @error 2351 13-20
// @en This expression is not constructable.
// @en   Type 'Van' has no construct signatures.
// @ja この式はコンストラクト可能ではありません。
// @ja   型 'Van' にはコンストラクト シグネチャがありません。
}

// @example fixed
class Van {
  boxes = 40;
}
function hire(Vehicle: new () => Van): Van {
  return new Vehicle();
}
console.log(hire(Van).boxes);
// @prints 40

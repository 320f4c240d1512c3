// @example fails
type Service = 'lunch' | 'dinner';

function opens(service: Service): number {
  if (service === 'lunch') return 11;
  throw new Error(service satisfies never);
// @error 1360 26-35
// @en Type '"dinner"' does not satisfy the expected type 'never'.
// @ja 型 '"dinner"' は想定された型 'never' を満たしていません。
}

// @example fixed
type Service = 'lunch' | 'dinner';

function opens(service: Service): number {
  if (service === 'lunch') return 11;
  if (service === 'dinner') return 17;
  throw new Error(service satisfies never);
}
console.log(opens('dinner'));
// @prints 17

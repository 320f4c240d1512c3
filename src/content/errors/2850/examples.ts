// @example fails
/// <reference lib="esnext.disposable" />
const openOven = () => ({ close: () => console.log('Off') });

export function bake(): void {
  using oven = openOven();
}

// @example fixed
const openOven = () => ({ close: () => console.log('Off') });

export function bake(): void {
  const oven = openOven();
  try {
    console.log('Baking');
  } finally {
    oven.close();
  }
}
bake();


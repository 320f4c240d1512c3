class Bento {
  price(): number {
    return 1200;
  }
}

export function GiftWrapped(base: typeof Bento) {
  return class extends base {};
}

type Signal<T> = () => T;

export class Basket {
  private count = 0;

  guests: Signal<number> = () => this.count;
  total: Signal<number> = () => 980 * this.count;
  notice: Signal<string | undefined> = () => {
    if (this.count < 10) return undefined;
    return 'Free delivery';
  };

  invite(count: number) {
    this.count += count;
  }
}

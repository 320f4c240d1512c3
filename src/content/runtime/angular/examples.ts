// @example state
function signal<T>(value: T) {
  function set(next: T) {
    value = next;
  }
  return Object.assign(() => value, { set });
}
const computed = <T>(derive: () => T) => derive;

class Basket {
  guests = signal(10);
  stale = this.guests() * 980;
  total = computed(() => this.guests() * 980);
}

const basket = new Basket();
basket.guests.set(12);
console.log(basket.stale, basket.total());
// @prints 9800 11760

// @example condition
type Signal<T> = () => T;

function heading(receipt: Signal<{ id: number } | undefined>) {
  if (receipt()) return `Order ${receipt().id}`;
// @error 2532 33-42
// @en Object is possibly 'undefined'.
// @ja オブジェクトは 'undefined' である可能性があります。

  const current = receipt();
  return current ? `Order ${current.id}` : 'Not signed yet';
}

// @example lifetime
interface DestroyRef {
  onDestroy(callback: () => void): void;
}

class OrderBell {
  constructor(shop: EventTarget, life: DestroyRef) {
    const ring = () => console.log('New order');
    shop.addEventListener('order', ring);
    life.onDestroy(() => shop.removeEventListener('order', ring));
  }
}

const shop = new EventTarget();
const cleanups: (() => void)[] = [];
new OrderBell(shop, { onDestroy: (fn) => cleanups.push(fn) });

shop.dispatchEvent(new Event('order'));
cleanups.forEach((cleanup) => cleanup());
shop.dispatchEvent(new Event('order'));
// @prints New order

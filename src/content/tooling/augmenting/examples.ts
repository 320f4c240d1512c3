// @example local-window
interface Window {
  shop?: { name: string };
}

export const shopName = () => window.shop?.name;
// @error 2339 37-41
// @en Property 'shop' does not exist on type 'Window & typeof globalThis'.
// @ja プロパティ 'shop' は型 'Window & typeof globalThis' に存在しません。

// @example global-window
declare global {
  interface Window {
    shop?: { name: string };
  }
}

console.log(window.shop?.name ?? 'No shop yet');
window.shop = { name: 'Kata Bento' };
console.log(window.shop.name);
// @prints No shop yet
// @prints Kata Bento

// @example module
// @filename: order.ts
export interface Order {
  boxes: number;
}

// @filename: gifts.ts
import type { Order } from './order.js';

declare module './order.js' {
  interface Order {
    ribbon?: 'red' | 'gold';
  }
}

const gift: Order = { boxes: 2, ribbon: 'gold' };
console.log(gift);
// @prints { boxes: 2, ribbon: 'gold' }

// @example ambient
// @filename: ward-map.d.ts
declare module 'ward-map' {
  export interface Point {
    lat: number;
    lng: number;
  }
  export function centreOf(ward: string): Point | undefined;
}

// @filename: route.ts
import type { Point } from 'ward-map';

const kitchen: Point = { lat: 35.66, lng: '139.75' };
// @error 2322 37-40
// @en Type 'string' is not assignable to type 'number'.
// @ja 型 'string' を型 'number' に割り当てることはできません。
// @related 5
// @en The expected type comes from property 'lng' which is declared here on type 'Point'
// @ja 予期された型は、型 'Point' に対してここで宣言されたプロパティ 'lng' から取得されています

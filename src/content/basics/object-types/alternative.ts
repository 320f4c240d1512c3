// @answer written another way
export type Dish = { readonly price: number; readonly name: string };
export type Order = {
  dish: { name: string; price: number };
  boxes: number;
  note?: string;
  fee?: number;
};

export const total = ({ dish, boxes, fee = 300 }: Order) => fee + boxes * dish.price;

// @answer written from the task alone
export type Dish = { name: string; price: number };

export type Order = {
  dish: Dish;
  boxes: number;
  fee?: number | undefined;
  note?: string | undefined;
};

export function total({ dish, boxes, fee = 300 }: Order) {
  return dish.price * boxes + fee;
}

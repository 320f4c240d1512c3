export type Dish = { readonly price: number; readonly name: string };
export type Order = {
  dish: { name: string; price: number };
  boxes: number;
  note?: string;
  fee?: number;
};

export const total = ({ dish, boxes, fee = 300 }: Order) => fee + boxes * dish.price;

type Bento = { name: string; rice: string };
type Platter = { name: string; serves: number };
type Dish = Bento | Platter;
type Cooling = { celsius: number };

type KitchenWard = 'Chuo' | 'Koto' | 'Minato';
type ColdVanWard = 'Chuo' | 'Minato' | 'Shibuya';

export type ChilledDish = Dish & Cooling;
export type ChilledWard = KitchenWard & ColdVanWard;

export function chill(dish: Dish, celsius: number): ChilledDish {
  return { ...dish, celsius };
}

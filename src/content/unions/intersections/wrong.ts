// @answer lets an old temperature win
type Bento = { name: string; rice: string };
type Platter = { name: string; serves: number };
type Dish = Bento | Platter;
type Cooling = { celsius: number };

type KitchenWard = 'Chuo' | 'Koto' | 'Minato';
type ColdVanWard = 'Chuo' | 'Minato' | 'Shibuya';

export type ChilledDish = Dish & Cooling;
export type ChilledWard = KitchenWard & ColdVanWard;

export function chill(dish: Dish, celsius: number): ChilledDish {
  return { celsius, ...dish };
}

// @answer changes the original
type Bento = { name: string; rice: string };
type Platter = { name: string; serves: number };
type Dish = Bento | Platter;
type Cooling = { celsius: number };

type KitchenWard = 'Chuo' | 'Koto' | 'Minato';
type ColdVanWard = 'Chuo' | 'Minato' | 'Shibuya';

export type ChilledDish = Dish & Cooling;
export type ChilledWard = KitchenWard & ColdVanWard;

export function chill(dish: Dish, celsius: number): ChilledDish {
  return Object.assign(dish, { celsius });
}

// @answer needs a bento and a platter at once
type Bento = { name: string; rice: string };
type Platter = { name: string; serves: number };
type Dish = Bento | Platter;
type Cooling = { celsius: number };

type KitchenWard = 'Chuo' | 'Koto' | 'Minato';
type ColdVanWard = 'Chuo' | 'Minato' | 'Shibuya';

export type ChilledDish = Bento & Platter & Cooling;
export type ChilledWard = KitchenWard & ColdVanWard;

export function chill(dish: Dish, celsius: number): ChilledDish {
  return { ...dish, celsius } as ChilledDish;
}

// @answer keeps the wards of either list
type Bento = { name: string; rice: string };
type Platter = { name: string; serves: number };
type Dish = Bento | Platter;
type Cooling = { celsius: number };

type KitchenWard = 'Chuo' | 'Koto' | 'Minato';
type ColdVanWard = 'Chuo' | 'Minato' | 'Shibuya';

export type ChilledDish = Dish & Cooling;
export type ChilledWard = KitchenWard | ColdVanWard;

export function chill(dish: Dish, celsius: number): ChilledDish {
  return { ...dish, celsius };
}

type Bento = { name: string; rice: string };
type Platter = { name: string; serves: number };

interface ChilledBento extends Bento {
  celsius: number;
}

export type ChilledDish = ChilledBento | ({ celsius: number } & Platter);
export type ChilledWard = Extract<'Chuo' | 'Koto' | 'Minato', 'Chuo' | 'Minato' | 'Shibuya'>;

export const chill = (dish: Bento | Platter, celsius: number) =>
  Object.assign({}, dish, { celsius });

// @answer written from the task alone
type Bento = { name: string; rice: string };
type Platter = { name: string; serves: number };
type Dish = Bento | Platter;
type Cooling = { celsius: number };

type KitchenWard = 'Chuo' | 'Koto' | 'Minato';
type ColdVanWard = 'Chuo' | 'Minato' | 'Shibuya';

export type ChilledDish = Readonly<Dish & Cooling>;
export type ChilledWard = Extract<KitchenWard, ColdVanWard>;

export const chill = (dish: Readonly<Dish>, celsius: number) =>
  Object.assign({}, dish, { celsius });

type Bento = { name: string; rice: string };
type Platter = { name: string; serves: number };

interface ChilledBento extends Bento {
  celsius: number;
}

export type ChilledDish = ChilledBento | ({ celsius: number } & Platter);
export type ChilledWard = Extract<'Chuo' | 'Koto' | 'Minato', 'Chuo' | 'Minato' | 'Shibuya'>;

export const chill = (dish: Bento | Platter, celsius: number) =>
  Object.assign({}, dish, { celsius });

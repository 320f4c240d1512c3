// @answer written another way
export type Dish = { readonly name: string; readonly yen: number };

function toDish(item: unknown): Dish {
  if (item instanceof Object && 'name' in item && 'yen' in item) {
    const { name, yen } = item;
    if (typeof name === 'string' && typeof yen === 'number') return { name, yen };
  }
  throw new TypeError('Bad menu');
}

export const loadMenu = () =>
  fetch('/menu.json')
    .then((reply) => (reply.ok ? reply.json() : Promise.reject(new Error('HTTP ' + reply.status))))
    .then((items: unknown) => {
      if (!Array.isArray(items)) throw new TypeError('Bad menu');
      return items.map(toDish);
    });

// @answer written from the task alone
export interface Dish {
  name: string;
  yen: number;
}

export async function loadMenu(): Promise<Dish[]> {
  const response = await fetch('/menu.json');
  if (!response.ok) throw new Error('HTTP ' + response.status);
  const body: unknown = await response.json();
  if (!Array.isArray(body)) throw new Error('Bad menu');
  return body.map((item: unknown) => {
    if (item && typeof item === 'object' && 'name' in item && 'yen' in item) {
      const { name, yen } = item;
      if (typeof name === 'string' && typeof yen === 'number') return { name, yen };
    }
    throw new Error('Bad menu');
  });
}

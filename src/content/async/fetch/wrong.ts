// @answer checks only that it is an array
export interface Dish {
  name: string;
  yen: number;
}

function isDish(data: unknown): data is Dish {
  return (
    typeof data === 'object' &&
    data !== null &&
    'name' in data &&
    typeof data.name === 'string' &&
    'yen' in data &&
    typeof data.yen === 'number'
  );
}

export async function loadMenu(): Promise<Dish[]> {
  const response = await fetch('/menu.json');
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  const data: unknown = await response.json();
  if (Array.isArray(data)) return data;
  throw new Error('Bad menu');
}

// @answer notices only a 404
export interface Dish {
  name: string;
  yen: number;
}

function isDish(data: unknown): data is Dish {
  return (
    typeof data === 'object' &&
    data !== null &&
    'name' in data &&
    typeof data.name === 'string' &&
    'yen' in data &&
    typeof data.yen === 'number'
  );
}

export async function loadMenu(): Promise<Dish[]> {
  const response = await fetch('/menu.json');
  if (response.status === 404) throw new Error(`HTTP ${response.status}`);
  const data: unknown = await response.json();
  if (Array.isArray(data) && data.every(isDish)) return data;
  throw new Error('Bad menu');
}

// @answer is content with one good dish
export interface Dish {
  name: string;
  yen: number;
}

function isDish(data: unknown): data is Dish {
  return (
    typeof data === 'object' &&
    data !== null &&
    'name' in data &&
    typeof data.name === 'string' &&
    'yen' in data &&
    typeof data.yen === 'number'
  );
}

export async function loadMenu(): Promise<Dish[]> {
  const response = await fetch('/menu.json');
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  const data: unknown = await response.json();
  if (Array.isArray(data) && data.some(isDish)) return data;
  throw new Error('Bad menu');
}

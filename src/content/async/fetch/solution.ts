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
  if (Array.isArray(data) && data.every(isDish)) return data;
  throw new Error('Bad menu');
}

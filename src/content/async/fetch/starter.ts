export interface Dish {
  name: string;
  yen: number;
}

export async function loadMenu(): Promise<Dish[]> {
  const response = await fetch('/menu.json');
  return response.json();
}

// @answer counts only one level down
type Course = { dishes: string[]; courses: Course[] };

export function countDishes(course: Course): number {
  let count = course.dishes.length;
  for (const inner of course.courses) count += inner.dishes.length;
  return count;
}

export function quoter(prices: readonly number[]) {
  const perGuest = prices.reduce((sum, yen) => sum + yen, 0);
  return (guests: number) => guests * perGuest;
}

// @answer trusts `readonly` to hold the prices still
type Course = { dishes: string[]; courses: Course[] };

export function countDishes(course: Course): number {
  let count = course.dishes.length;
  for (const inner of course.courses) count += countDishes(inner);
  return count;
}

export function quoter(prices: readonly number[]) {
  return (guests: number) => guests * prices.reduce((sum, yen) => sum + yen, 0);
}

// @answer refuses a read-only array
type Course = { dishes: string[]; courses: Course[] };

export function countDishes(course: Course): number {
  let count = course.dishes.length;
  for (const inner of course.courses) count += countDishes(inner);
  return count;
}

export function quoter(prices: number[]) {
  const perGuest = prices.reduce((sum, yen) => sum + yen, 0);
  return (guests: number) => guests * perGuest;
}

// @answer throws when there are no prices
type Course = { dishes: string[]; courses: Course[] };

export function countDishes(course: Course): number {
  let count = course.dishes.length;
  for (const inner of course.courses) count += countDishes(inner);
  return count;
}

export function quoter(prices: readonly number[]) {
  const perGuest = prices.reduce((sum, yen) => sum + yen);
  return (guests: number) => guests * perGuest;
}

type Course = { dishes: string[]; courses: Course[] };

export function countDishes(course: Course): number {
  let count = course.dishes.length;
  for (const inner of course.courses) count += countDishes(inner);
  return count;
}

export function quoter(prices: readonly number[]) {
  const perGuest = prices.reduce((sum, yen) => sum + yen, 0);
  return (guests: number) => guests * perGuest;
}

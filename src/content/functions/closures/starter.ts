type Course = { dishes: string[]; courses: Course[] };

export function countDishes(course: Course) {
  return course.dishes.length;
}

export function quoter(prices: number[]) {
  return (guests: number) =>
    guests * prices.reduce((sum, yen) => sum + yen, 0);
}

type Course = { dishes: string[]; courses: Course[] };

const allDishes = ({ dishes, courses }: Course): string[] => [
  ...dishes,
  ...courses.flatMap(allDishes),
];

export const countDishes = (course: Course) => allDishes(course).length;

export function quoter(prices: ReadonlyArray<number>) {
  const agreed = [...prices];
  return function (guests: number) {
    let total = 0;
    for (const yen of agreed) total += yen * guests;
    return total;
  };
}

// @answer written from the task alone
interface Course {
  readonly dishes: readonly string[];
  readonly courses: readonly Course[];
}

export const countDishes = ({ dishes, courses }: Course): number =>
  courses.map(countDishes).reduce((sum, count) => sum + count, dishes.length);

export function quoter(prices: ReadonlyArray<number>) {
  const held = Object.freeze(prices.slice());
  return (guests: number) => guests * held.reduce((sum, yen) => sum + yen, 0);
}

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

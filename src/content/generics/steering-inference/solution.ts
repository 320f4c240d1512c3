interface SetMeal {
  name: string;
  dishes: readonly string[];
}

export function defineSet<const T extends SetMeal>(set: T): T {
  return set;
}

export function createPicker<T extends string>(
  choices: readonly T[],
  initial: NoInfer<T>,
) {
  let current: T = initial;
  return {
    choices,
    get: () => current,
    set: (choice: T) => {
      current = choice;
    },
  };
}

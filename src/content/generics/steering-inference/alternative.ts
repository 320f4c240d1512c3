export const defineSet = <
  const Meal extends { readonly name: string; readonly dishes: readonly string[] },
>(
  set: Meal,
) => set;

export function createPicker<const Choices extends readonly string[]>(
  choices: Choices,
  initial: Choices[number],
) {
  let current = initial;
  return {
    choices,
    get() {
      return current;
    },
    set(choice: Choices[number]) {
      current = choice;
    },
  };
}

// @answer a second type parameter
export const defineSet = <const T extends { name: string; dishes: readonly string[] }>(set: T) =>
  set;

export function createPicker<T extends string, Initial extends T>(
  choices: readonly T[],
  initial: Initial,
) {
  let current: T = initial;
  return { choices, get: () => current, set: (choice: T) => void (current = choice) };
}

// @answer written from the task alone
interface SetMeal {
  name: string;
  dishes: readonly string[];
}

export function defineSet<const T extends SetMeal>(set: T) {
  return set;
}

export function createPicker<const T extends readonly string[]>(choices: T, initial: T[number]) {
  let current = initial;
  return {
    choices,
    get: () => current,
    set: (choice: T[number]) => {
      current = choice;
    },
  };
}

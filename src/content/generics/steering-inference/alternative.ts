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

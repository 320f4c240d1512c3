interface SetMeal {
  name: string;
  dishes: string[];
}

export function defineSet(set: SetMeal): SetMeal {
  return set;
}

export function createPicker(choices: string[], initial: string) {
  let current = initial;
  return {
    choices,
    get: () => current,
    set: (choice: string) => {
      current = choice;
    },
  };
}

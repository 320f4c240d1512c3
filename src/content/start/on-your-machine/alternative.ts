// @answer written another way
export const initial = (ward: string) => ward.charAt(0).toUpperCase();

export function secondStop(route: string) {
  const [, second = 'Kitchen'] = route.split(',');
  return second;
}

// @filename: tsconfig.json
{
  "compilerOptions": {
    "strict": true,
    "noUncheckedIndexedAccess": true
  }
}

// @answer written from the task alone
export function initial(ward: string) {
  return ward.slice(0, 1).toUpperCase();
}

export function secondStop(route: string) {
  const [, second = 'Kitchen'] = route.split(',');
  return second;
}

// @filename: tsconfig.json
{
  "compilerOptions": {
    "strict": true,
    "noUncheckedIndexedAccess": true
  }
}

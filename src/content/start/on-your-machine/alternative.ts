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

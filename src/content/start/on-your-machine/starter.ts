export function initial(ward: string) {
  return ward[0].toUpperCase();
}

export function secondStop(route: string) {
  return route.split(',')[1];
}

// @filename: tsconfig.json
{
  "compilerOptions": {
    "strict": true,
    "noUncheckedIndexedAccess": true
  }
}

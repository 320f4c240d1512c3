// @answer switches the setting off
export function initial(ward: string) {
  return (ward[0] ?? '').toUpperCase();
}

export function secondStop(route: string) {
  return route.split(',')[1] ?? 'Kitchen';
}

// @filename: tsconfig.json
{
  "compilerOptions": {
    "strict": true,
    "noUncheckedIndexedAccess": false
  }
}

// @answer passes the undefined along
export function initial(ward: string) {
  return ward[0]?.toUpperCase();
}

export function secondStop(route: string) {
  return route.split(',')[1] ?? 'Kitchen';
}

// @filename: tsconfig.json
{
  "compilerOptions": {
    "strict": true,
    "noUncheckedIndexedAccess": true
  }
}

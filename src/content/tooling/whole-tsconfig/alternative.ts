// @answer uses capitals, and checks more
export function cheapestFirst(prices: number[]): number[] {
  return prices.toSorted((a, b) => a - b);
}

export function caption(button: HTMLButtonElement): string {
  return button.value;
}

// @filename: tsconfig.json
{
  "compilerOptions": {
    "target": "ES2022",
    "lib": ["DOM", "DOM.Iterable", "ES2023"],
    // A comment is allowed here.
    "module": "Preserve",
    "moduleResolution": "bundler",
    "skipLibCheck": true,
    "noUncheckedIndexedAccess": true,
    "noEmit": true,
    "strict": true,
    "verbatimModuleSyntax": true
  }
}

// @answer written from the task alone
export function cheapestFirst(prices: number[]): number[] {
  return prices.toSorted((a, b) => a - b);
}

export function caption(button: HTMLButtonElement): string {
  return button.value;
}

// @filename: tsconfig.json
{
  "compilerOptions": {
    "target": "ES2022",
    "lib": ["DOM", "DOM.Iterable", "ES2023"],
    "module": "Preserve",
    "moduleResolution": "bundler",
    "types": [],
    "noEmit": true,
    "strict": true,
    "verbatimModuleSyntax": true,
    "skipLibCheck": true
  }
}

export function cheapestFirst(prices: number[]): number[] {
  return prices.toSorted((a, b) => a - b);
}

export function caption(button: HTMLButtonElement): string {
  return button.value;
}

// @filename: tsconfig.json
{
  "compilerOptions": {
    "target": "es2022",
    "lib": ["es2023", "dom"],
    "module": "preserve",
    "noEmit": true,
    "strict": true,
    "verbatimModuleSyntax": true
  }
}

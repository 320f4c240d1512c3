/** Each sample uses syntax from a different year. */
export const SAMPLES = {
  optional: `interface Order {
  ward?: { name: string };
}

export function wardOf(order: Order): string {
  return order.ward?.name ?? 'Chiyoda';
}
`,
  fields: `export class Till {
  #total = 0;

  add(yen: number): number {
    return (this.#total += yen);
  }
}
`,
  async: `export async function cook(
  rice: Promise<string>,
): Promise<string> {
  return \`\${await rice} with salmon\`;
}
`,
} as const;

export type SampleName = keyof typeof SAMPLES;

export class SoldOutError {}

export async function place(
  send: () => Promise<number>,
): Promise<number> {
  return send();
}

export function messageOf(error: Error): string {
  return error.message;
}

// @answer written another way
class StatusError extends Error {
  constructor(readonly status: number) {
    super();
  }
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

async function* deliveries(
  page: number,
  signal: AbortSignal,
): AsyncGenerator<[string, number], void> {
  const response = await fetch('/deliveries/' + page + '.json', { signal });
  if (!response.ok) throw new StatusError(response.status);
  const body: unknown = await response.json();
  if (!isRecord(body) || !Array.isArray(body.deliveries)) throw new SyntaxError();
  for (const item of body.deliveries) {
    if (!isRecord(item)) throw new SyntaxError();
    const { ward, boxes } = item;
    if (typeof ward !== 'string' || typeof boxes !== 'number') throw new SyntaxError();
    if (!Number.isInteger(boxes) || boxes < 1) throw new SyntaxError();
    yield [ward, boxes];
  }
  if (typeof body.next === 'number') yield* deliveries(body.next, signal);
  else if (body.next !== null) throw new SyntaxError();
}

export const boxesByWard = async (signal: AbortSignal) => {
  try {
    const totals = new Map<string, number>();
    for await (const [ward, boxes] of deliveries(1, signal))
      totals.set(ward, boxes + (totals.get(ward) ?? 0));
    return { kind: 'loaded', totals } as const;
  } catch (error) {
    if (signal.aborted) return { kind: 'cancelled' } as const;
    if (error instanceof StatusError) return { kind: 'refused', status: error.status } as const;
    return { kind: error instanceof TypeError ? 'offline' : 'invalid' } as const;
  }
};

// @answer written from the task alone
import * as z from 'zod';

const Page = z.object({
  deliveries: z.array(z.object({ ward: z.string(), boxes: z.int().min(1) })),
  next: z.number().nullable(),
});

type Outcome =
  | { kind: 'loaded'; totals: ReadonlyMap<string, number> }
  | { kind: 'refused'; status: number }
  | { kind: 'invalid' | 'offline' | 'cancelled' };

export async function boxesByWard(signal: AbortSignal): Promise<Outcome> {
  const totals = new Map<string, number>();
  let next: number | null = 1;
  try {
    while (next !== null) {
      const response: Response = await fetch(`/deliveries/${next}.json`, { signal });
      if (!response.ok) return { kind: 'refused', status: response.status };
      const page = Page.parse(await response.json());
      for (const { ward, boxes } of page.deliveries)
        totals.set(ward, (totals.get(ward) ?? 0) + boxes);
      next = page.next;
    }
    return { kind: 'loaded', totals };
  } catch (error) {
    if (signal.aborted) return { kind: 'cancelled' };
    return { kind: error instanceof TypeError ? 'offline' : 'invalid' };
  }
}

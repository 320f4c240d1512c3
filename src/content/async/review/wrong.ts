// @answer takes a cancellation for a lost connection
import * as z from 'zod';

const PageSchema = z.object({
  deliveries: z.array(z.object({ ward: z.string(), boxes: z.int().min(1) })),
  next: z.int().nullable(),
});

type Page = z.infer<typeof PageSchema>;
type Failure = { kind: 'refused'; status: number } | { kind: 'invalid' | 'offline' | 'cancelled' };
type Outcome = { kind: 'loaded'; totals: Map<string, number> } | Failure;

async function readPage(page: number, signal: AbortSignal): Promise<Page | Failure> {
  let response: Response;
  try {
    response = await fetch(`/deliveries/${page}.json`, { signal });
  } catch {
    return { kind: 'offline' };
  }
  if (!response.ok) return { kind: 'refused', status: response.status };
  try {
    return PageSchema.parse(await response.json());
  } catch {
    return { kind: signal.aborted ? 'cancelled' : 'invalid' };
  }
}

export async function boxesByWard(signal: AbortSignal): Promise<Outcome> {
  const totals = new Map<string, number>();
  let next: number | null = 1;
  while (next !== null) {
    const page = await readPage(next, signal);
    if ('kind' in page) return page;
    for (const { ward, boxes } of page.deliveries) {
      totals.set(ward, (totals.get(ward) ?? 0) + boxes);
    }
    next = page.next;
  }
  return { kind: 'loaded', totals };
}

// @answer keeps only the last delivery to a ward
import * as z from 'zod';

const PageSchema = z.object({
  deliveries: z.array(z.object({ ward: z.string(), boxes: z.int().min(1) })),
  next: z.int().nullable(),
});

type Page = z.infer<typeof PageSchema>;
type Failure = { kind: 'refused'; status: number } | { kind: 'invalid' | 'offline' | 'cancelled' };
type Outcome = { kind: 'loaded'; totals: Map<string, number> } | Failure;

async function readPage(page: number, signal: AbortSignal): Promise<Page | Failure> {
  let response: Response;
  try {
    response = await fetch(`/deliveries/${page}.json`, { signal });
  } catch {
    return { kind: signal.aborted ? 'cancelled' : 'offline' };
  }
  if (!response.ok) return { kind: 'refused', status: response.status };
  try {
    return PageSchema.parse(await response.json());
  } catch {
    return { kind: signal.aborted ? 'cancelled' : 'invalid' };
  }
}

export async function boxesByWard(signal: AbortSignal): Promise<Outcome> {
  const totals = new Map<string, number>();
  let next: number | null = 1;
  while (next !== null) {
    const page = await readPage(next, signal);
    if ('kind' in page) return page;
    for (const { ward, boxes } of page.deliveries) {
      totals.set(ward, boxes);
    }
    next = page.next;
  }
  return { kind: 'loaded', totals };
}

// @answer counts pages instead of following next
import * as z from 'zod';

const PageSchema = z.object({
  deliveries: z.array(z.object({ ward: z.string(), boxes: z.int().min(1) })),
  next: z.int().nullable(),
});

type Page = z.infer<typeof PageSchema>;
type Failure = { kind: 'refused'; status: number } | { kind: 'invalid' | 'offline' | 'cancelled' };
type Outcome = { kind: 'loaded'; totals: Map<string, number> } | Failure;

async function readPage(page: number, signal: AbortSignal): Promise<Page | Failure> {
  let response: Response;
  try {
    response = await fetch(`/deliveries/${page}.json`, { signal });
  } catch {
    return { kind: signal.aborted ? 'cancelled' : 'offline' };
  }
  if (!response.ok) return { kind: 'refused', status: response.status };
  try {
    return PageSchema.parse(await response.json());
  } catch {
    return { kind: signal.aborted ? 'cancelled' : 'invalid' };
  }
}

export async function boxesByWard(signal: AbortSignal): Promise<Outcome> {
  const totals = new Map<string, number>();
  let next: number | null = 1;
  while (next !== null) {
    const page = await readPage(next, signal);
    if ('kind' in page) return page;
    for (const { ward, boxes } of page.deliveries) {
      totals.set(ward, (totals.get(ward) ?? 0) + boxes);
    }
    next = page.next === null ? null : next + 1;
  }
  return { kind: 'loaded', totals };
}

// @answer looks at the signal only before each page
import * as z from 'zod';

const PageSchema = z.object({
  deliveries: z.array(z.object({ ward: z.string(), boxes: z.int().min(1) })),
  next: z.int().nullable(),
});

type Page = z.infer<typeof PageSchema>;
type Failure = { kind: 'refused'; status: number } | { kind: 'invalid' | 'offline' | 'cancelled' };
type Outcome = { kind: 'loaded'; totals: Map<string, number> } | Failure;

async function readPage(page: number, signal: AbortSignal): Promise<Page | Failure> {
  let response: Response;
  try {
    response = await fetch(`/deliveries/${page}.json`);
  } catch {
    return { kind: signal.aborted ? 'cancelled' : 'offline' };
  }
  if (!response.ok) return { kind: 'refused', status: response.status };
  try {
    return PageSchema.parse(await response.json());
  } catch {
    return { kind: signal.aborted ? 'cancelled' : 'invalid' };
  }
}

export async function boxesByWard(signal: AbortSignal): Promise<Outcome> {
  const totals = new Map<string, number>();
  let next: number | null = 1;
  while (next !== null) {
    if (signal.aborted) return { kind: 'cancelled' };
    const page = await readPage(next, signal);
    if ('kind' in page) return page;
    for (const { ward, boxes } of page.deliveries) {
      totals.set(ward, (totals.get(ward) ?? 0) + boxes);
    }
    next = page.next;
  }
  return { kind: 'loaded', totals };
}

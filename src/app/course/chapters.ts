import { OUTLINE, PARTS } from '../../content/outline';

/** A chapter's address, and the root of its translation keys. */
export type ChapterId = keyof typeof OUTLINE;

/** In reading order. */
export const CHAPTERS = Object.keys(OUTLINE) as readonly ChapterId[];

/** A run of chapters under one heading. */
export interface Part {
  readonly id: keyof typeof PARTS;
  readonly chapters: readonly { readonly id: ChapterId; readonly number: number }[];
}

const NUMBERED = CHAPTERS.map((id, index) => ({ id, number: index + 1 }));
const STARTS = Object.values(PARTS).map((first) => CHAPTERS.indexOf(first));

/** In reading order. */
export const COURSE_PARTS: readonly Part[] = (Object.keys(PARTS) as Part['id'][]).map(
  (id, index) => ({ id, chapters: NUMBERED.slice(STARTS[index], STARTS[index + 1]) }),
);

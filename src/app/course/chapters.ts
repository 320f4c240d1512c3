import { OUTLINE } from '../../content/outline';

/** A chapter's address, and the root of its translation keys. */
export type ChapterId = keyof typeof OUTLINE;

/** In reading order. */
export const CHAPTERS = Object.keys(OUTLINE) as readonly ChapterId[];

/** In reading order. An id is the chapter's address and the root of its translation keys. */
export const CHAPTERS = ['classes', 'interfaces', 'generics', 'enums'] as const;

export type ChapterId = (typeof CHAPTERS)[number];

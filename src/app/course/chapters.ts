/** In reading order. An id is the chapter's address and the root of its translation keys. */
export const CHAPTERS = [
  'basics',
  'functions',
  'classes',
  'interfaces',
  'generics',
  'enums',
  'unions',
  'type-level',
  'runtime',
  'tooling',
] as const;

export type ChapterId = (typeof CHAPTERS)[number];

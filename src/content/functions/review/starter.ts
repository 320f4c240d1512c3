export type Item = unknown;

export function createTill() {}

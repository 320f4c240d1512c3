export function parseLabel() {}

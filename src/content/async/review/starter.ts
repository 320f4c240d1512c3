export function boxesByWard(signal: AbortSignal) {}

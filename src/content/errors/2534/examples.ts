// @example fails
function refuse(reason: string): never {
  if (reason) throw new Error(reason);
}

// @example fixed
function refuse(reason: string): never {
  throw new Error(reason || 'Refused');
}


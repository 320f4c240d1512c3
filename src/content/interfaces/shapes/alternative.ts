export type Ticket = {
  note?: string | undefined;
  boxes: number;
  ward: string;
  readonly id: number;
};

export const heading = ({ ward, boxes, note }: Ticket) => {
  const parts = [ward, 'x' + boxes];
  if (note !== undefined) parts.push('(' + note + ')');
  return parts.join(' ');
};

// @answer written from the task alone
export type Ticket = {
  readonly id: number;
  ward: string;
  readonly note?: string | undefined;
  boxes: number;
};

export function heading({ ward, boxes, note }: Ticket) {
  return `${ward} x${boxes}` + (note ? ` (${note})` : '');
}

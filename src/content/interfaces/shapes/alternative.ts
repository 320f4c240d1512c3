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

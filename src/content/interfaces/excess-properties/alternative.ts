export type Label = { ward: string; fragile?: boolean };

export const toLabel = ({ ward, fragile }: { ward: string; fragile: boolean; phone: string }) => {
  const label: Label = { ward };
  label.fragile = fragile;
  return label;
};

export const sample: Label = toLabel({ fragile: true, ward: 'Chuo', phone: '' });

// @answer written from the task alone
export interface Label {
  ward: string;
  fragile?: boolean;
}

interface Order {
  ward: string;
  fragile: boolean;
  phone: string;
}

export const sample: Label = { ward: 'Chuo', fragile: true };

export const toLabel = ({ ward, fragile }: Readonly<Order>): Readonly<Label> => ({ fragile, ward });

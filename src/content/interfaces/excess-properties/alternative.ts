export type Label = { ward: string; fragile?: boolean };

export const toLabel = ({ ward, fragile }: { ward: string; fragile: boolean; phone: string }) => {
  const label: Label = { ward };
  label.fragile = fragile;
  return label;
};

export const sample: Label = toLabel({ fragile: true, ward: 'Chuo', phone: '' });

function parse(text: string): object {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === 'object' && value ? value : {};
  } catch {
    return {};
  }
}

export const savedGuests = (text: string) => {
  const saved = parse(text);
  const guests = 'guests' in saved && typeof saved.guests === 'number' ? saved.guests : 0;
  return guests >= 1 && guests % 1 === 0 ? guests : 1;
};

export const savedWards = (text: string): readonly string[] => {
  const saved = parse(text);
  if (!('wards' in saved) || !Array.isArray(saved.wards)) return [];
  return saved.wards.filter((ward): ward is string => typeof ward === 'string');
};

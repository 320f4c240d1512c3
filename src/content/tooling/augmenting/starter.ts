export function banner(): string {
  const { campaign } = window;
  return `${campaign.code}: ${campaign.percent}% off`;
}

// @filename: postcodes.d.ts

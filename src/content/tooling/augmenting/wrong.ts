// @answer claims that there is always a campaign
declare global {
  interface Window {
    campaign: { code: string; percent: number };
  }
}

export function banner(): string {
  const { campaign } = window;
  if (!campaign) return '';
  return `${campaign.code}: ${campaign.percent}% off`;
}

// @filename: postcodes.d.ts
declare module 'postcodes' {
  export const VERSION: string;
  export function lookUp(
    postcode: string,
  ): Promise<{ ward: string } | null>;
}

// @answer leaves out `null`
declare global {
  interface Window {
    campaign?: { code: string; percent: number };
  }
}

export function banner(): string {
  const { campaign } = window;
  if (!campaign) return '';
  return `${campaign.code}: ${campaign.percent}% off`;
}

// @filename: postcodes.d.ts
declare module 'postcodes' {
  export const VERSION: string;
  export function lookUp(
    postcode: string,
  ): Promise<{ ward: string }>;
}

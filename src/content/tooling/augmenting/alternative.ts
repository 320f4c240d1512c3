// @answer written another way
export const banner = () =>
  window.campaign ? window.campaign.code + ': ' + window.campaign.percent + '% off' : '';

// @filename: postcodes.d.ts
interface Window {
  readonly campaign?: { readonly code: string; readonly percent: number };
}

declare module 'postcodes' {
  interface Place {
    ward: string;
  }
  const VERSION: string;
  const lookUp: (code: string) => Promise<null | Place>;
}

// @answer written from the task alone
declare global {
  interface Window {
    campaign?: { code: string; percent: number } | undefined;
  }
}

export function banner(): string {
  const { campaign } = window;
  if (!campaign) return '';
  return `${campaign.code}: ${campaign.percent}% off`;
}

// @filename: postcodes.d.ts
declare module 'postcodes' {
  interface Place {
    ward: string;
  }
  const VERSION: string;
  const lookUp: (postcode: string) => Promise<Place | null>;
}

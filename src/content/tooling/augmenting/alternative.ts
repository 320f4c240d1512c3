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

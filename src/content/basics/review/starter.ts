export type Order = { ward: string };

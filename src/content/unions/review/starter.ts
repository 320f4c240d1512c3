export type Message = { kind: string };

export const TRIP_MS = 1600;

/** Out in three steps, and back in one. */
export const TRIP = [
  { x: 0, scale: 1 },
  { x: 60, scale: 1 },
  { x: 120, scale: 1.4 },
  { x: 180, scale: 1 },
  { x: 0, scale: 1 },
].map(({ x, scale }) => ({
  x,
  scale,
  transform: `translateX(${x}px) scale(${scale})`,
}));

export const UNEVEN_OFFSETS = [0, 0.1, 0.2, 0.85, 1];

export const PULSE_MS = 1000;

export const PULSE = [
  { opacity: 1, offset: 0 },
  { opacity: 0.15, offset: 0.2 },
  { opacity: 0.8, offset: 0.4 },
  { opacity: 0.15, offset: 0.55 },
  { opacity: 1, offset: 0.7 },
  { opacity: 1, offset: 1 },
];

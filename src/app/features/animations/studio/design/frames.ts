import { Design, inOrder, Keyframe, Pose, POSE_FIELDS, tidy } from './design';

/** A keyframe as every form of the motion plays it. */
export interface Frame {
  readonly offset: number;
  readonly styles: Readonly<Record<string, string | number>>;
}

const AT_REST = { opacity: 1, x: 0, y: 0, scale: 1, rotate: 0, height: '*' } as const;

/** What a keyframe at `offset` has for each property that it leaves out. */
export function poseBefore({ keyframes }: Design, offset: number): Pose {
  const ordered = inOrder(keyframes);
  // An element's own colour is unknown here, so the first one given reaches back to the start.
  const start = { ...AT_REST, color: ordered.find(({ color }) => color)?.color };
  return ordered.filter((keyframe) => keyframe.offset < offset).reduce<Pose>(laidOver, start);
}

/**
 * The keyframes in order, each with every property that the design uses, from offset 0 to 1.
 * Angular and CSS treat an omitted property differently, and Angular shortens a run that ends early.
 */
export function framesOf(design: Design): Frame[] {
  const used = POSE_FIELDS.filter((name) =>
    design.keyframes.some((keyframe) => keyframe[name] !== undefined),
  );
  let pose = poseBefore(design, 0);
  const frames = inOrder(design.keyframes).map((keyframe) => {
    pose = laidOver(pose, keyframe);
    // The engine needs something to animate.
    return { offset: keyframe.offset, styles: stylesOf(pose, used.length ? used : ['opacity']) };
  });
  const [first, last] = [frames[0], frames.at(-1)];
  if (first?.offset) frames.unshift({ ...first, offset: 0 });
  if (last && last.offset < 1) frames.push({ ...last, offset: 1 });
  return frames;
}

/** A keyframe for `offset` that lies on the way between its neighbours. */
export function keyframeBetween(design: Design, offset: number): Keyframe {
  const ordered = inOrder(design.keyframes);
  const previous = ordered.findLast((keyframe) => keyframe.offset < offset);
  const next = ordered.find((keyframe) => keyframe.offset > offset);
  if (!previous || !next) return { ...(previous ?? next), offset };

  const from = poseBefore(design, offset);
  const share = (offset - previous.offset) / (next.offset - previous.offset);
  const mix = (a: number, b: number): number => tidy(a + (b - a) * share);
  const between = POSE_FIELDS.flatMap((name): [string, number | string][] => {
    const [a, b] = [from[name], next[name]];
    if (typeof a === 'number' && typeof b === 'number') return [[name, mix(a, b)]];
    return isHexColor(a) && isHexColor(b) ? [[name, mixHex(a, b, mix)]] : [];
  });
  return { ...Object.fromEntries(between), offset };
}

export function isHexColor(value: unknown): value is string {
  return typeof value === 'string' && /^#[\da-f]{6}$/.test(value);
}

function mixHex(a: string, b: string, mix: (a: number, b: number) => number): string {
  const channel = (color: string, at: number): number => parseInt(color.slice(at, at + 2), 16);
  const mixed = [1, 3, 5].map((at) => Math.round(mix(channel(a, at), channel(b, at))));
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

function laidOver(pose: Pose, keyframe: Keyframe): Pose {
  return Object.fromEntries(POSE_FIELDS.map((name) => [name, keyframe[name] ?? pose[name]]));
}

function stylesOf(pose: Pose, used: readonly (keyof Pose)[]): Frame['styles'] {
  const { x, y, scale, rotate, opacity, color, height } = { ...AT_REST, ...pose };
  const uses = (name: keyof Pose): boolean => used.includes(name);
  const transform = [
    (uses('x') || uses('y')) && `translate(${x}px, ${y}px)`,
    uses('scale') && `scale(${scale})`,
    uses('rotate') && `rotate(${rotate}deg)`,
  ].filter(Boolean);
  return {
    ...(transform.length > 0 && { transform: transform.join(' ') }),
    ...(uses('opacity') && { opacity }),
    ...(uses('height') && { height: height === '*' ? height : `${height}px` }),
    ...(color && { backgroundColor: color }),
  };
}

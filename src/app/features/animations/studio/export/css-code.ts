import { Design, easingsOf, tidy } from '../design/design';
import { Frame, framesOf } from '../design/frames';
import { indent } from './literals';

export function cssCode(design: Design): string {
  const { duration, delay, easing } = design;
  const frames = framesOf(design);
  const blocks = frames.map(({ offset, styles }) =>
    block(`${tidy(offset * 100)}%`, Object.entries(styles).map(declaration)),
  );
  const rule = block('.motion', [
    `animation: motion ${duration}ms ${easing} ${delay}ms forwards;`,
    ...(mixesAutoHeight(frames) ? ['interpolate-size: allow-keywords;'] : []),
  ]);
  return `${block('@keyframes motion', blocks)}\n\n${rule}\n`;
}

/** The ways in which the CSS cannot be relied on to move as the preview does. */
export function cssCaveats(design: Design): ('easing' | 'height')[] {
  const frames = framesOf(design);
  return [
    ...(easingsOf(design).run && frames.length > 2 ? (['easing'] as const) : []),
    ...(mixesAutoHeight(frames) ? (['height'] as const) : []),
  ];
}

function mixesAutoHeight(frames: readonly Frame[]): boolean {
  return new Set(frames.map(({ styles }) => styles['height'] === '*')).size > 1;
}

function declaration([name, value]: [string, string | number]): string {
  const property = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  return `${property}: ${value === '*' ? 'auto' : value};`;
}

function block(prelude: string, lines: readonly string[]): string {
  return `${prelude} {\n${indent(lines, 1)}\n}`;
}

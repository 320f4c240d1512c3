import { Design, easingsOf } from '../design/design';
import { framesOf } from '../design/frames';
import { indent, literal, objectLiteral } from './literals';

/** The motion as a call to `element.animate()`. */
export function webCode(design: Design): string {
  const { duration, delay } = design;
  const { run, step } = easingsOf(design);
  const frames = framesOf(design);
  const keyframes = frames.map(({ offset, styles }) => {
    // Here a keyframe's easing shapes the step after it.
    const keyframe = { offset, ...styles, ...(step && offset < 1 && { easing: step }) };
    return `${objectLiteral(keyframe, (value) => (value === '*' ? 'ownHeight' : literal(value)))},`;
  });
  const options = { duration, delay, ...(run && { easing: run }), fill: 'forwards' };
  const statements = [
    'for (const earlier of element.getAnimations()) earlier.cancel();',
    ...(frames.some(({ styles }) => styles['height'] === '*')
      ? ['const ownHeight = getComputedStyle(element).height;']
      : []),
    `const keyframes = [\n${indent(keyframes, 1)}\n];`,
    `return element.animate(keyframes, ${objectLiteral(options)});`,
  ];
  return `export function play(element) {\n${indent(statements, 1)}\n}\n`;
}

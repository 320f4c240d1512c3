import { Message } from '../../../../core/i18n/translation-key';
import { Design, inOrder, Keyframe, tidy, Timing } from './design';
import { readField } from './fields';

export type Field =
  | { readonly name: keyof Timing; readonly index?: undefined }
  | { readonly name: keyof Keyframe; readonly index: number };

export function valueOf(design: Design, field: Field): number | string | undefined {
  return field.index === undefined
    ? design[field.name]
    : design.keyframes[field.index]?.[field.name];
}

/** The design with `text` typed into one field, or the reason why there is none. */
export function withText(design: Design, { name, index }: Field, text: string): Design | Message {
  const reading = readField(name, text);
  if ('problem' in reading) return reading.problem;
  if (index === undefined) return { ...design, [name]: reading.value };

  const twin = design.keyframes.findIndex(({ offset }) => offset === reading.value);
  if (name === 'offset' && twin !== -1 && twin !== index)
    return { key: 'studio.problems.duplicate', params: { number: twin + 1 } };
  const keyframes = design.keyframes.map((keyframe, at) =>
    at === index ? { ...keyframe, [name]: reading.value } : keyframe,
  );
  return { ...design, keyframes };
}

/** `wanted`, unless a keyframe is there already: then the middle of the widest gap. */
export function freeOffset(design: Design, wanted: number): number {
  if (!isTaken(design, wanted)) return wanted;
  const edges = [0, ...inOrder(design.keyframes).map(({ offset }) => offset), 1];
  const gaps = edges.slice(1).map((end, index) => ({ start: edges[index] ?? 0, end }));
  const { start, end } = gaps.reduce((widest, gap) =>
    gap.end - gap.start > widest.end - widest.start ? gap : widest,
  );
  return tidy((start + end) / 2);
}

export function isTaken({ keyframes }: Design, offset: number): boolean {
  return keyframes.some((keyframe) => keyframe.offset === offset);
}

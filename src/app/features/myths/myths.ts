import examplesText from '../../../content/myths/examples.ts?raw' with { loader: 'text' };
import texts from '../../../content/myths/myths.json';
import { Localized } from '../../core/i18n/language';
import { Example, parseExamples } from '../../course/content/examples';
import { findLesson, Lesson } from '../../course/lessons';

export interface Myth {
  readonly belief: Localized;
  readonly why: Localized;
  readonly example: Example;
  readonly lesson: Lesson;
}

const examples = parseExamples(examplesText);

export const MYTHS: readonly Myth[] = texts.map(({ name, belief, why, lesson: path }) => {
  const example = examples.find((candidate) => candidate.name === name);
  const lesson = findLesson(path);
  if (!example || !lesson) throw new Error(`The myth "${name}" lacks its program or its lesson`);
  return { belief, why, example, lesson };
});

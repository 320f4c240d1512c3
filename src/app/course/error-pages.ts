import { ERROR_OUTLINE } from '../../content/error-outline';
import { codeName, parseCodeId } from '../compiler/analysis';
import { Localized } from '../core/i18n/language';

export type ErrorTopic = keyof typeof ERROR_OUTLINE;

/** An error code that has a page. */
export interface ExplainedError {
  /** As its address and its folder give it: `2322` or `NG8002`. */
  readonly id: string;
  /** As the compiler prints it: `TS2322` or `NG8002`. */
  readonly name: string;
  readonly topic: ErrorTopic;
  readonly title: Localized;
  /** The path of the lesson that teaches its subject. */
  readonly lesson: string;
}

export const ERROR_TOPICS = Object.keys(ERROR_OUTLINE) as readonly ErrorTopic[];

/** Every error that has a page, topic by topic. */
export const EXPLAINED_ERRORS: readonly ExplainedError[] = ERROR_TOPICS.flatMap((topic) =>
  Object.entries<readonly [string, string, string]>(ERROR_OUTLINE[topic]).map(
    ([id, [en, ja, lesson]]) => ({ id, name: errorName(id), topic, title: { en, ja }, lesson }),
  ),
);

export function errorName(id: string): string {
  return codeName(parseCodeId(id));
}

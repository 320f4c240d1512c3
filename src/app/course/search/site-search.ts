import { I18n } from '../../core/i18n/i18n';
import { withEllipses } from '../content/error-messages';
import { errorName } from '../error-pages';
import { ErrorEntry, ErrorHit, readErrorId, searchErrors } from './error-search';
import { Entry, search } from './search-index';

export interface SiteIndex {
  readonly lessons: readonly Entry[];
  readonly errors: readonly ErrorEntry[];
}

/** A page that was found, in the reader's language. */
export interface Result {
  readonly path: string;
  readonly title: string;
  /** Where it is, and any other name that it was found by. */
  readonly context: readonly string[];
  readonly excerpt: string;
}

/** Lessons, after the error whose code or message was asked for, and before errors that only share words. */
export function searchSite({ lessons, errors }: SiteIndex, query: string, i18n: I18n): Result[] {
  const context = [i18n.t('errors.title')];
  const toResult = ({ error, message }: ErrorHit): Result => ({
    path: `/errors/${error.id}`,
    title: `${error.name}: ${i18n.local(error.title)}`,
    context,
    excerpt: withEllipses(message),
  });
  const hits = searchErrors(errors, query);
  const id = readErrorId(query);
  const isUnexplained = id !== undefined && !errors.some(({ error }) => error.id === id);
  return [
    ...hits.filter(({ isExact }) => isExact).map(toResult),
    ...search(lessons, query).map(({ lesson, keyword, excerpt }) => ({
      path: `/${lesson.path}`,
      title: i18n.local(lesson.title),
      context: [i18n.t(`${lesson.chapter}.title`), ...(keyword ? [keyword] : [])],
      excerpt,
    })),
    ...hits.filter(({ isExact }) => !isExact).map(toResult),
    ...(isUnexplained
      ? [
          {
            path: `/errors/${id}`,
            title: errorName(id),
            context,
            excerpt: i18n.t('errors.unknown.lead'),
          },
        ]
      : []),
  ];
}

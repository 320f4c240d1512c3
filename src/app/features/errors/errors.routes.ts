import { inject } from '@angular/core';
import { RedirectCommand, ResolveFn, Router, Routes } from '@angular/router';
import { ERROR_IDS } from '../../../content/error-outline';
import { ContentFiles } from '../../core/content-files';
import { describeFailure } from '../../core/i18n/load-failure';
import { EXPLAINED_ERRORS } from '../../course/error-pages';
import { readErrorId } from '../../course/search/error-search';
import { ErrorList } from './error-list';
import { ERROR_FILES, ErrorPage } from './error-page';
import { UnknownError } from './unknown-error';

/** Sends another spelling of a code, such as TS2322, to its page. */
const resolveOtherCode: ResolveFn<string | undefined> = ({ url }) => {
  const id = readErrorId(url.map(({ path }) => path).join('/'));
  if (!id || !ERROR_IDS.has(id)) return id;
  return new RedirectCommand(inject(Router).createUrlTree(['/errors', id]), { replaceUrl: true });
};

export default [
  { path: '', component: ErrorList },
  ...EXPLAINED_ERRORS.map((error) => ({
    path: error.id,
    component: ErrorPage,
    data: { error },
    // So that the page can try again by going to its own address.
    runGuardsAndResolvers: 'always' as const,
    resolve: {
      files: () =>
        inject(ContentFiles).read(`errors/${error.id}`, ERROR_FILES).catch(describeFailure),
    },
  })),
  { path: '**', component: UnknownError, resolve: { id: resolveOtherCode } },
] satisfies Routes;

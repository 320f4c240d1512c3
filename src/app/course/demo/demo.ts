import { TranslationKey } from '../../core/i18n/translation-key';
import { SourceTour } from '../../ui/code/source-tour';

/** Texts by their path under `src`, such as `app/ui/icon.ts`. */
export type Sources = Readonly<Record<string, string>>;

/** The source of a working component, as the reader can read and edit it. */
export interface Demo {
  /** Names the reader's edit in storage and in links, so it never changes. */
  readonly id: string;
  /** Where the tour's files are, under `src`. */
  readonly folder: string;
  /** The file of the tour that exports the component. */
  readonly root: string;
  readonly tour: SourceTour;
  /** Things to try. verify/demos.spec.ts tries each. */
  readonly suggestions: readonly TranslationKey[];
  /** Fetches the feature's own read-only files, for a demo that needs more than the shared ones. */
  readonly support?: () => Promise<{ readonly default: Sources }>;
  /** The module whose `start` runs the component in the preview, if `frame/start` will not do. */
  readonly starter?: string;
}

/** How the fragment of a link to an edit of `demo` starts. */
export function linkPrefix({ id }: Demo): string {
  return `demo/${id}/`;
}

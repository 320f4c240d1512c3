import { TranslationKey } from '../../core/i18n/translation-key';

export interface SourceNote {
  readonly text: TranslationKey;
  /** Text found on exactly one line of the file, so that the note moves with its code. */
  readonly anchor: string;
}

export interface SourceFile {
  /** Its path from the demo's folder. */
  readonly name: string;
  readonly code: string;
  readonly notes?: readonly SourceNote[];
}

/** The files behind a demo, in reading order. */
export type SourceTour = readonly [SourceFile, ...SourceFile[]];

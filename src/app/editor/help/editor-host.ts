import { Operation, Operations } from '../../compiler/protocol';
import { I18n } from '../../core/i18n/i18n';
import { TranslationKey } from '../../core/i18n/translation-key';

/** One line of a menu. */
export interface MenuItem {
  readonly label: string;
  readonly shortcut?: string;
  readonly run: () => void;
}

/** A menu, and the place on the screen that it opens from. */
export interface Menu {
  readonly label: string;
  readonly items: readonly MenuItem[];
  readonly anchor: { readonly left: number; readonly bottom: number };
}

/** What the editor's help needs from the component around it. */
export interface EditorHost {
  readonly i18n: I18n;
  /** Asks the compiler about the text now in the editor. */
  ask<Name extends Operation>(
    operation: Name,
    args: Parameters<Operations[Name]>,
    abort?: AbortSignal,
  ): Promise<ReturnType<Operations[Name]>>;
  /** Shows a message until the next edit or move. */
  tell(message: Message): void;
  /** Shows what an error means, until the next edit or move. */
  explain(code: number): void;
  showMenu(menu: Menu): void;
}

/** One of Kata's messages, or the compiler's own words. */
export type Message = TranslationKey | { readonly text: string };

import { computed, inject, Injectable, linkedSignal, Signal } from '@angular/core';
import { download } from '../../../core/download';
import { SavedState } from '../../../core/storage/saved-state';
import { countFindings, Edits, FindingKind, FINDINGS } from './comparing/findings';
import { Row, rowsOf } from './comparing/rows';
import { EditList, EDITS_FORMAT, EditsByFile, fingerprint } from './keeping/edits-format';
import { OpenFiles } from './open-files';
import { exportName, exportText } from './writing/export-file';

const NO_EDITS: Edits = new Map();

/** The open files compared, with the reader's edits laid over the translation. */
@Injectable()
export class TranslationReview {
  private readonly files = inject(OpenFiles).files;
  private readonly target = computed(() => this.files()?.target);
  private readonly fileId = computed(() => {
    const source = this.target()?.source;
    return source ? fingerprint(source.name, source.bytes) : '';
  });
  private readonly discarded = linkedSignal<string, EditList | undefined>({
    source: this.fileId,
    computation: () => undefined,
  });
  private readonly countsUnedited = computed(() => countFindings(this.rows().values(), NO_EDITS));

  readonly saved = new SavedState<EditsByFile>(EDITS_FORMAT, {});
  readonly rows: Signal<ReadonlyMap<string, Row>> = computed(() => {
    const { base, target } = this.files() ?? {};
    return base && target ? rowsOf(base.catalogue, target.catalogue) : new Map();
  });
  readonly edits: Signal<Edits> = computed(() => new Map(this.saved.value()[this.fileId()]));
  readonly editedRows: Signal<Row[]> = computed(() =>
    [...this.edits().keys()].flatMap((key) => this.rows().get(key) ?? []),
  );
  /** Only edited rows are counted again, so a keystroke costs the same in a file of any size. */
  readonly counts: Signal<Record<FindingKind, number>> = computed(() => {
    const before = countFindings(this.editedRows(), NO_EDITS);
    const after = countFindings(this.editedRows(), this.edits());
    const counts = { ...this.countsUnedited() };
    for (const finding of FINDINGS) counts[finding] += after[finding] - before[finding];
    return counts;
  });
  readonly canRestore: Signal<boolean> = computed(() => this.discarded() !== undefined);

  /** Text that is back to what the file has is no edit. */
  type(row: Row, text: string): void {
    this.setEdit(row, text === (row.target.leaf?.value ?? '') ? undefined : text);
  }

  /** Null removes the key, and undefined takes the edit back. */
  setEdit({ key }: Row, edit: string | null | undefined): void {
    this.change((list) => {
      const others = list.filter(([other]) => other !== key);
      return edit === undefined ? others : [...others, [key, edit]];
    });
  }

  discardAll(): void {
    this.discarded.update((earlier = []) => [...earlier, ...this.edits()]);
    this.change(() => []);
  }

  restore(): void {
    this.change((list) => [...new Map([...(this.discarded() ?? []), ...list])]);
    this.discarded.set(undefined);
  }

  export(): void {
    const target = this.target();
    if (!target) return;
    const name = exportName(target.source.name);
    download(name, exportText(target.catalogue, this.rows().values(), this.edits()));
  }

  private change(edit: (list: EditList) => EditList): void {
    this.saved.update(({ [this.fileId()]: before = [], ...others }) => {
      const list = edit(before);
      return list.length > 0 ? { ...others, [this.fileId()]: list } : others;
    });
  }
}

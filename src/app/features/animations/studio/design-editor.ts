import { computed, effect, Injectable, Signal, signal, untracked } from '@angular/core';
import { Message } from '../../../core/i18n/translation-key';
import { DraftStore, isSame } from '../../../core/sharing/draft-store';
import { ShareableDraft } from '../../../core/sharing/shareable-draft';
import { Design, inOrder, Keyframe, MAX_KEYFRAMES, MIN_KEYFRAMES } from './design/design';
import { Field, freeOffset, isTaken, valueOf, withText } from './design/edits';
import { DRAFT_FORMAT, LINK_FORMAT } from './design/formats';
import { keyframeBetween } from './design/frames';
import { STARTER } from './design/presets';
import { History } from './history';

/** Text as it stands in a field. With a problem, it has not reached the design. */
interface Entry {
  readonly field: Field;
  readonly text: string;
  /** The field's value before this edit began, which holds while the text is refused. */
  readonly before: string;
  readonly problem?: Message;
}

const idOf = ({ name, index }: Field): string => `${name}${index ?? ''}`;

/** Whether one character was typed or deleted. Anything else replaces the text, and so is a new edit. */
function isOneKeyApart(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  let shared = 0;
  while (shared < short.length && short[shared] === long[shared]) shared++;
  return short.slice(shared) === long.slice(shared + 1);
}

/** The last valid design, the text being typed over it, and the way back. */
@Injectable()
export class DesignEditor {
  private readonly entries = signal<ReadonlyMap<string, Entry>>(new Map());
  private readonly selection = signal(0);
  private readonly lastRefusal = signal<Message | undefined>(undefined);
  private ownDesign?: Design;
  private editing?: string;

  readonly draft = new ShareableDraft(new DraftStore(DRAFT_FORMAT, STARTER), LINK_FORMAT);
  readonly history = new History<Design>();
  readonly design: Signal<Design> = this.draft.store.work;
  /** Why a keyframe was not added or removed. */
  readonly refusal: Signal<Message | undefined> = this.lastRefusal.asReadonly();
  readonly selected: Signal<number> = computed(() =>
    Math.min(this.selection(), this.design().keyframes.length - 1),
  );
  readonly keyframe: Signal<Keyframe | undefined> = computed(
    () => this.design().keyframes[this.selected()],
  );

  constructor() {
    // A link or another tab has brought a design to which these steps and texts do not belong.
    effect(() => {
      if (isSame(this.design(), this.ownDesign)) return;
      untracked(() => {
        this.ownDesign = this.design();
        this.history.clear();
        this.entries.set(new Map());
      });
    });
  }

  textOf(field: Field): string {
    return this.entries().get(idOf(field))?.text ?? String(valueOf(this.design(), field) ?? '');
  }

  problemOf(field: Field): Message | undefined {
    return this.entries().get(idOf(field))?.problem;
  }

  /** Refused text leaves the value from before the edit, not the 9000 on the way to 90000. */
  type(field: Field, text: string): void {
    const entries = new Map(this.entries());
    const refused = [...entries.values()].filter(
      (entry) => entry.problem && idOf(entry.field) !== idOf(field),
    );
    let design = this.design();
    const last = this.editing === idOf(field) ? entries.get(idOf(field)) : undefined;
    const before =
      last && isOneKeyApart(last.text, text) ? last.before : String(valueOf(design, field) ?? '');
    this.editing = idOf(field);
    const reverted = withText(design, field, before);
    if (!('key' in reverted)) design = reverted;
    // Refused text gets another try, since this edit may free the offset that it wanted.
    for (const entry of [{ field, text, before }, ...refused]) {
      const result = withText(design, entry.field, entry.text);
      entries.set(idOf(entry.field), { ...entry, problem: 'key' in result ? result : undefined });
      if (!('key' in result)) design = result;
    }
    this.entries.set(entries);
    this.commit(design, idOf(field));
  }

  /** The reader has left a field or let go of a keyframe. */
  endEdit(): void {
    this.editing = undefined;
    this.history.endGesture();
  }

  /** Does nothing where another keyframe is in the way. */
  move(index: number, offset: number): void {
    if (!isTaken(this.design(), offset)) this.type({ name: 'offset', index }, String(offset));
  }

  setEases(eases: Design['eases']): void {
    this.commit({ ...this.design(), eases });
  }

  select(index: number): void {
    if (index === this.selected()) return;
    this.selection.set(index);
    // The other keyframe's properties go out of sight, and so could never be mended.
    this.dropEntries(({ name, index }) => index !== undefined && name !== 'offset');
  }

  add(wanted: number): void {
    const { keyframes } = this.design();
    if (keyframes.length >= MAX_KEYFRAMES) {
      this.lastRefusal.set({ key: 'studio.problems.tooMany', params: { max: MAX_KEYFRAMES } });
      return;
    }
    const added = keyframeBetween(this.design(), freeOffset(this.design(), wanted));
    const ordered = inOrder([...keyframes, added]);
    this.setKeyframes(ordered);
    this.selection.set(ordered.indexOf(added));
  }

  remove(index: number): void {
    const { keyframes } = this.design();
    if (keyframes.length > MIN_KEYFRAMES)
      this.setKeyframes(keyframes.filter((_, other) => other !== index));
    else this.lastRefusal.set({ key: 'studio.problems.tooFew', params: { min: MIN_KEYFRAMES } });
  }

  load(design: Design): void {
    this.selection.set(0);
    this.entries.set(new Map());
    if (isSame(design, this.design())) return;
    this.history.record(this.design());
    // Undo ends with the page, so the draft is also put where a later visit can restore it.
    if (!this.draft.store.isFromLink()) this.draft.store.replace(design);
    this.show(design);
  }

  step(direction: 'undo' | 'redo'): void {
    this.entries.set(new Map());
    this.show(this.history.step(direction, this.design()));
  }

  /** Puts the rows back in the order of their offsets. It waits until the reader has left them. */
  sortRows(): void {
    const { keyframes } = this.design();
    const ordered = inOrder(keyframes);
    const hasProblem = [...this.entries().values()].some(({ problem }) => problem);
    if (hasProblem || ordered.every((keyframe, index) => keyframe === keyframes[index])) return;
    this.selection.set(ordered.findIndex((keyframe) => keyframe === keyframes[this.selected()]));
    this.entries.set(new Map());
    this.show({ ...this.design(), keyframes: ordered });
  }

  private setKeyframes(keyframes: readonly Keyframe[]): void {
    this.dropEntries(({ index }) => index !== undefined);
    this.commit({ ...this.design(), keyframes });
  }

  private dropEntries(isDropped: (field: Field) => boolean): void {
    this.entries.update((all) => new Map([...all].filter(([, { field }]) => !isDropped(field))));
  }

  private commit(design: Design, gesture?: string): void {
    if (isSame(design, this.design())) return;
    this.history.record(this.design(), gesture);
    this.history.dropIdleGesture((start) => isSame(start, design));
    this.show(design);
  }

  private show(design: Design): void {
    this.lastRefusal.set(undefined);
    this.draft.edit(design);
    this.ownDesign = this.design();
  }
}

import { Clipboard } from '@angular/cdk/clipboard';
import { DestroyRef, inject, linkedSignal, Signal, signal, WritableSignal } from '@angular/core';
import { AddressParts } from '../address';
import { AddressBar } from '../address-bar';
import { Message } from '../i18n/translation-key';
import { SaveOutcome } from '../storage/saved-state';
import { DraftStore } from './draft-store';

/** How one kind of work travels in an address. */
export interface LinkFormat<T> {
  readonly write: (work: T) => AddressParts;
  /** Undefined when the address holds nothing. Work can come with a problem, as a warning. */
  readonly read: (parts: AddressParts) => { work?: T; problem?: Message } | undefined;
}

export interface SharedLink {
  readonly address: string;
  readonly copied: boolean;
}

/** Compressing is too slow for every keystroke. */
const ADDRESS_DELAY_MS = 300;

/**
 * Which work is open, and how it is kept: the draft in storage, a shared one in the address.
 * Create it in an injection context.
 */
export class ShareableDraft<T> {
  private readonly address = inject(AddressBar);
  private readonly clipboard = inject(Clipboard);
  private readonly problem = signal<Message | undefined>(undefined);
  /** A link is for one version of the work. */
  private readonly link: WritableSignal<SharedLink | undefined> = linkedSignal({
    source: () => this.store.work(),
    computation: () => undefined,
  });
  private readonly linkCount = signal(0);
  private addressTimer?: ReturnType<typeof setTimeout>;

  /** Goes up each time that a link brings work. */
  readonly openedLinks: Signal<number> = this.linkCount.asReadonly();
  readonly linkProblem: Signal<Message | undefined> = this.problem.asReadonly();
  readonly sharedLink: Signal<SharedLink | undefined> = this.link.asReadonly();

  constructor(
    readonly store: DraftStore<T>,
    private readonly format: LinkFormat<T>,
  ) {
    this.address.follow((parts) => this.open(parts));
    inject(DestroyRef).onDestroy(() => clearTimeout(this.addressTimer));
  }

  open(parts: AddressParts): void {
    clearTimeout(this.addressTimer);
    const opened = this.format.read(parts);
    this.problem.set(opened?.problem);
    if (!opened) this.store.closeLinked();
    if (!opened?.work) return;
    this.linkCount.update((count) => count + 1);
    this.store.openLinked(opened.work);
    this.address.replace(parts);
  }

  edit(change: Partial<T>): void {
    this.store.edit({ ...this.store.work(), ...change });
    clearTimeout(this.addressTimer);
    if (this.store.isFromLink())
      this.addressTimer = setTimeout(() => this.updateAddress(), ADDRESS_DELAY_MS);
    else if (this.format.read(this.address.read())) this.showDraft();
  }

  /** Closes shared work. Given a replacement, makes that the draft. */
  showDraft(replacement?: T): void {
    if (replacement) this.store.replace(replacement);
    this.store.closeLinked();
    this.problem.set(undefined);
    this.updateAddress();
  }

  /** Makes sure that what is on screen would survive a reload, and tells how. */
  keep(): SaveOutcome {
    this.store.edit(this.store.work());
    if (!this.store.isFromLink()) return this.store.saved.problem() ? 'failed' : 'saved';
    this.updateAddress();
    return 'linked';
  }

  share(): void {
    this.keep();
    const parts = this.format.write(this.store.work());
    const address = this.address.linkTo(parts);
    this.address.replace(parts);
    this.link.set({ address, copied: this.clipboard.copy(address) });
  }

  private updateAddress(): void {
    this.address.replace(
      this.store.isFromLink() ? this.format.write(this.store.work()) : undefined,
    );
  }
}

import { Clipboard } from '@angular/cdk/clipboard';
import { DestroyRef, inject, Injectable, linkedSignal, signal } from '@angular/core';
import { Program } from '../../compiler/program';
import { openLink, toLinkParts } from '../../compiler/share/share-link';
import { AddressParts } from '../../core/address';
import { AddressBar } from '../../core/address-bar';
import { Message } from '../../core/i18n/translation-key';
import { DraftDesk } from '../../core/storage/draft-desk';
import { SharedLink } from '../../ui/share-result';
import { DRAFT_FORMAT, STARTER } from './draft-format';

/** Compressing is too slow for every keystroke. */
const ADDRESS_DELAY_MS = 300;

/** Which program is open, and how it is kept: the draft in storage, a shared one in the address. */
@Injectable()
export class PlaygroundSession {
  private readonly address = inject(AddressBar);
  private readonly clipboard = inject(Clipboard);
  private addressTimer?: ReturnType<typeof setTimeout>;

  readonly desk = new DraftDesk(DRAFT_FORMAT, STARTER);
  readonly linkProblem = signal<Message | undefined>(undefined);
  /** A link is for one version of the program. */
  readonly sharedLink = linkedSignal<Program, SharedLink | undefined>({
    source: this.desk.work,
    computation: () => undefined,
  });

  constructor() {
    this.address.follow((parts) => this.open(parts));
    inject(DestroyRef).onDestroy(() => clearTimeout(this.addressTimer));
  }

  open(parts: AddressParts): void {
    clearTimeout(this.addressTimer);
    this.linkProblem.set(undefined);
    if (!parts.fragment) {
      this.desk.leave();
      return;
    }
    const opened = openLink(parts);
    if ('problem' in opened) {
      this.linkProblem.set({ key: `playground.link.${opened.problem}` });
      return;
    }
    this.desk.visit(opened.program);
    this.address.replace(parts);
    if (opened.ignored.length > 0) {
      this.linkProblem.set({
        key: 'playground.ignoredOptions',
        params: { options: opened.ignored.join(', ') },
      });
    }
  }

  edit(change: Partial<Program>): void {
    this.desk.edit({ ...this.desk.work(), ...change });
    clearTimeout(this.addressTimer);
    if (this.desk.isVisiting())
      this.addressTimer = setTimeout(() => this.updateAddress(), ADDRESS_DELAY_MS);
    else if (this.address.read().fragment) this.updateAddress();
  }

  /** Closes a shared program. Given a program, makes that the draft. */
  showDraft(replacement?: Program): void {
    if (replacement) this.desk.replace(replacement);
    this.desk.leave();
    this.linkProblem.set(undefined);
    this.updateAddress();
  }

  /** Makes sure that what is on screen would survive a reload. */
  keep(): void {
    this.desk.edit(this.desk.work());
    if (this.desk.isVisiting()) this.updateAddress();
  }

  share(): void {
    this.keep();
    const parts = toLinkParts(this.desk.work());
    const address = this.address.linkTo(parts);
    this.address.replace(parts);
    this.sharedLink.set({ address, copied: this.clipboard.copy(address) });
  }

  private updateAddress(): void {
    this.address.replace(this.desk.isVisiting() ? toLinkParts(this.desk.work()) : undefined);
  }
}

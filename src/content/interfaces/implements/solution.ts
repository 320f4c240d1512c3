export interface StampCard {
  readonly stamps: number;
  stamp(): void;
  redeem(): boolean;
}

export class PaperCard implements StampCard {
  #stamps = 0;

  get stamps(): number {
    return this.#stamps;
  }

  stamp(): void {
    this.#stamps += 1;
  }

  redeem(): boolean {
    if (this.#stamps < 3) return false;
    this.#stamps -= 3;
    return true;
  }
}

export function issueCard(): StampCard {
  return new PaperCard();
}

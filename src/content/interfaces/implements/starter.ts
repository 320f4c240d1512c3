export interface StampCard {
  readonly stamps: number;
  stamp(): void;
  redeem(): boolean;
}

export class PaperCard {
  stamps = 0;

  stamp(): void {
    this.stamps += 1;
  }
}

export function issueCard() {
  return new PaperCard();
}

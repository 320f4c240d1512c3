export type StampCard = { readonly stamps: number; stamp(): void; redeem(): boolean };

export class PaperCard implements StampCard {
  private earned = 0;
  private rewards = 0;

  get stamps() {
    return this.earned - this.rewards * 3;
  }

  stamp = () => {
    this.earned++;
  };

  redeem = () => {
    const enough = this.stamps >= 3;
    if (enough) this.rewards++;
    return enough;
  };
}

export const issueCard: () => StampCard = () => new PaperCard();

// @answer written from the task alone
export interface StampCard {
  readonly stamps: number;
  stamp(): void;
  redeem(): boolean;
}

export class PaperCard implements StampCard {
  private static readonly COST = 3;
  private count = 0;

  get stamps() {
    return this.count;
  }

  readonly stamp = () => {
    this.count++;
  };

  redeem() {
    if (this.count < PaperCard.COST) return false;
    this.count -= PaperCard.COST;
    return true;
  }
}

export const issueCard = (): StampCard => new PaperCard();

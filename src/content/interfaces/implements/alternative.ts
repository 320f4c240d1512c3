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

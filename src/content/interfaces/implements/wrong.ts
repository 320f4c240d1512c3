// @answer has no `implements` clause
export interface StampCard {
  readonly stamps: number;
  stamp(): void;
  redeem(): boolean;
}
export class PaperCard {
  private static readonly COST = 3;
  private count = 0;
  get stamps() {
    return this.count;
  }
  stamp(): void {
    this.count += 1;
  }
  redeem() {
    if (this.count < PaperCard.COST) return false;
    this.count -= PaperCard.COST;
    return true;
  }
}
export function issueCard(): StampCard {
  return new PaperCard();
}

// @answer keeps the count in a public field
export interface StampCard {
  readonly stamps: number;
  stamp(): void;
  redeem(): boolean;
}

export class PaperCard implements StampCard {
  count = 0;

  get stamps(): number {
    return this.count;
  }

  stamp(): void {
    this.count += 1;
  }

  redeem(): boolean {
    if (this.count < 3) return false;
    this.count -= 3;
    return true;
  }
}

export function issueCard(): StampCard {
  return new PaperCard();
}

// @answer spends every stamp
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
    this.#stamps = 0;
    return true;
  }
}

export function issueCard(): StampCard {
  return new PaperCard();
}

// @answer gives `issueCard` the return type `PaperCard`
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

export function issueCard(): PaperCard {
  return new PaperCard();
}

const tickets: Ticket[] = [];

export class Ticket {
  static readonly issue = (dish: string) => new Ticket(dish);

  static get issued() {
    return tickets.length;
  }

  readonly serial = tickets.push(this);

  protected constructor(readonly dish: string) {}
}

// @answer written from the task alone
let count = 0;

export class Ticket {
  protected constructor(
    readonly serial: number,
    readonly dish: string,
  ) {}

  static issue = (dish: string) => new Ticket(++count, dish);

  static get issued() {
    return count;
  }
}

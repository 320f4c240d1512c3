const tickets: Ticket[] = [];

export class Ticket {
  static readonly issue = (dish: string) => new Ticket(dish);

  static get issued() {
    return tickets.length;
  }

  readonly serial = tickets.push(this);

  protected constructor(readonly dish: string) {}
}

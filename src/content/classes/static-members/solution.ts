export class Ticket {
  static #count = 0;

  private constructor(
    readonly serial: number,
    readonly dish: string,
  ) {}

  static get issued(): number {
    return Ticket.#count;
  }

  static issue(dish: string): Ticket {
    Ticket.#count += 1;
    return new Ticket(Ticket.#count, dish);
  }
}

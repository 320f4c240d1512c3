// @answer leaves the constructor public
export class Ticket {
  static #count = 0;

  constructor(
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

// @answer keeps the counter in a public field
export class Ticket {
  static count = 0;

  private constructor(
    readonly serial: number,
    readonly dish: string,
  ) {}

  static get issued(): number {
    return Ticket.count;
  }

  static issue(dish: string): Ticket {
    Ticket.count += 1;
    return new Ticket(Ticket.count, dish);
  }
}

// @answer numbers from 0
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
    return new Ticket(Ticket.#count++, dish);
  }
}

// @answer reports the next number as `issued`
export class Ticket {
  static #count = 0;

  private constructor(
    readonly serial: number,
    readonly dish: string,
  ) {}

  static get issued(): number {
    return Ticket.#count + 1;
  }

  static issue(dish: string): Ticket {
    Ticket.#count += 1;
    return new Ticket(Ticket.#count, dish);
  }
}

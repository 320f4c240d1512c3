export class Ticket {
  constructor(
    readonly serial: number,
    readonly dish: string,
  ) {}
}

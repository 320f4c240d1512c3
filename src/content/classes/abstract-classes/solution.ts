export abstract class Notice {
  abstract readonly subject: string;

  constructor(readonly to: string) {}

  abstract body(): string;

  render(): string {
    return `[${this.subject}] ${this.to}: ${this.body()}`;
  }
}

export class Reminder extends Notice {
  override readonly subject = 'Tomorrow';

  override body(): string {
    return 'Lunch arrives at noon';
  }
}

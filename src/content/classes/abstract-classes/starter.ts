export class Notice {
  readonly subject: string = '';

  constructor(readonly to: string) {}

  body(): string {
    throw new Error('Not implemented');
  }

  render(): string {
    return `[${this.subject}] ${this.to}: ${this.body()}`;
  }
}

export class Reminder extends Notice {}

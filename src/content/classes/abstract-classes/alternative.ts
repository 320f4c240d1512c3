export abstract class Notice {
  constructor(readonly to: string) {}

  abstract get subject(): string;
  abstract body(): string;

  render() {
    return [`[${this.subject}]`, `${this.to}:`, this.body()].join(' ');
  }
}

export class Reminder extends Notice {
  override get subject() {
    return 'Tomorrow';
  }

  override body = () => 'Lunch arrives at noon';
}

// @answer written from the task alone
export abstract class Notice {
  abstract subject: string;

  constructor(readonly to: string) {}

  abstract body(): string;

  render() {
    return `[${this.subject}] ${this.to}: ${this.body()}`;
  }
}

export class Reminder extends Notice {
  subject = 'Tomorrow';
  body = () => 'Lunch arrives at noon';
}

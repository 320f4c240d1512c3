// @answer leaves `subject` with a default
export abstract class Notice {
  readonly subject: string = '';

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

// @answer leaves `body` throwing
export abstract class Notice {
  abstract readonly subject: string;

  constructor(readonly to: string) {}

  body(): string {
    throw new Error('Not implemented');
  }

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

// @answer makes `body` protected
export abstract class Notice {
  abstract readonly subject: string;

  constructor(readonly to: string) {}

  protected abstract body(): string;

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

// @answer writes the example out in `render`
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

  override render(): string {
    return '[Tomorrow] Sales: Lunch arrives at noon';
  }

  override body(): string {
    return 'Lunch arrives at noon';
  }
}

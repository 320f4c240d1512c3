// @answer charges for free delivery
export type Message =
  | { kind: 'add'; size: 'small' | 'large'; boxes: number }
  | { kind: 'fee'; yen: number | null }
  | { kind: 'clear' };

const PRICES = { small: 780, large: 1180 };
const USUAL_FEE = 300;

function isMessage(value: unknown): value is Message {
  if (typeof value !== 'object' || value === null) return false;
  if (!('kind' in value)) return false;
  if (value.kind === 'add') {
    return (
      'size' in value &&
      (value.size === 'small' || value.size === 'large') &&
      'boxes' in value &&
      typeof value.boxes === 'number'
    );
  }
  if (value.kind === 'fee' && 'yen' in value) {
    return value.yen === null || typeof value.yen === 'number';
  }
  return value.kind === 'clear';
}

export function readMessages(values: readonly unknown[]): Message[] {
  return values.filter(isMessage);
}

export function total(messages: readonly Message[]): number {
  let food = 0;
  let fee = USUAL_FEE;
  for (const message of messages) {
    switch (message.kind) {
      case 'add':
        food += PRICES[message.size] * message.boxes;
        break;
      case 'fee':
        fee = message.yen || USUAL_FEE;
        break;
      case 'clear':
        food = 0;
        break;
      default:
        message satisfies never;
    }
  }
  return food + fee;
}

// @answer accepts any size
export type Message =
  | { kind: 'add'; size: 'small' | 'large'; boxes: number }
  | { kind: 'fee'; yen: number | null }
  | { kind: 'clear' };

const PRICES = { small: 780, large: 1180 };
const USUAL_FEE = 300;

function isMessage(value: unknown): value is Message {
  if (typeof value !== 'object' || value === null) return false;
  if (!('kind' in value)) return false;
  if (value.kind === 'add') {
    return (
      'size' in value &&
      typeof value.size === 'string' &&
      'boxes' in value &&
      typeof value.boxes === 'number'
    );
  }
  if (value.kind === 'fee' && 'yen' in value) {
    return value.yen === null || typeof value.yen === 'number';
  }
  return value.kind === 'clear';
}

export function readMessages(values: readonly unknown[]): Message[] {
  return values.filter(isMessage);
}

export function total(messages: readonly Message[]): number {
  let food = 0;
  let fee = USUAL_FEE;
  for (const message of messages) {
    switch (message.kind) {
      case 'add':
        food += PRICES[message.size] * message.boxes;
        break;
      case 'fee':
        fee = message.yen ?? USUAL_FEE;
        break;
      case 'clear':
        food = 0;
        break;
      default:
        message satisfies never;
    }
  }
  return food + fee;
}

// @answer clears the fee too
export type Message =
  | { kind: 'add'; size: 'small' | 'large'; boxes: number }
  | { kind: 'fee'; yen: number | null }
  | { kind: 'clear' };

const PRICES = { small: 780, large: 1180 };
const USUAL_FEE = 300;

function isMessage(value: unknown): value is Message {
  if (typeof value !== 'object' || value === null) return false;
  if (!('kind' in value)) return false;
  if (value.kind === 'add') {
    return (
      'size' in value &&
      (value.size === 'small' || value.size === 'large') &&
      'boxes' in value &&
      typeof value.boxes === 'number'
    );
  }
  if (value.kind === 'fee' && 'yen' in value) {
    return value.yen === null || typeof value.yen === 'number';
  }
  return value.kind === 'clear';
}

export function readMessages(values: readonly unknown[]): Message[] {
  return values.filter(isMessage);
}

export function total(messages: readonly Message[]): number {
  let food = 0;
  let fee = USUAL_FEE;
  for (const message of messages) {
    switch (message.kind) {
      case 'add':
        food += PRICES[message.size] * message.boxes;
        break;
      case 'fee':
        fee = message.yen ?? USUAL_FEE;
        break;
      case 'clear':
        food = 0;
        fee = USUAL_FEE;
        break;
      default:
        message satisfies never;
    }
  }
  return food + fee;
}

// @answer refuses a negative number
export type Message =
  | { kind: 'add'; size: 'small' | 'large'; boxes: number }
  | { kind: 'fee'; yen: number | null }
  | { kind: 'clear' };

const PRICES = { small: 780, large: 1180 };
const USUAL_FEE = 300;

function isMessage(value: unknown): value is Message {
  if (typeof value !== 'object' || value === null) return false;
  if (!('kind' in value)) return false;
  if (value.kind === 'add') {
    return (
      'size' in value &&
      (value.size === 'small' || value.size === 'large') &&
      'boxes' in value &&
      typeof value.boxes === 'number' &&
      value.boxes >= 0
    );
  }
  if (value.kind === 'fee' && 'yen' in value) {
    return value.yen === null || typeof value.yen === 'number';
  }
  return value.kind === 'clear';
}

export function readMessages(values: readonly unknown[]): Message[] {
  return values.filter(isMessage);
}

export function total(messages: readonly Message[]): number {
  let food = 0;
  let fee = USUAL_FEE;
  for (const message of messages) {
    switch (message.kind) {
      case 'add':
        food += PRICES[message.size] * message.boxes;
        break;
      case 'fee':
        fee = message.yen ?? USUAL_FEE;
        break;
      case 'clear':
        food = 0;
        break;
      default:
        message satisfies never;
    }
  }
  return food + fee;
}

// @answer keeps only the last count of each size
export type Message =
  | { kind: 'add'; size: 'small' | 'large'; boxes: number }
  | { kind: 'fee'; yen: number | null }
  | { kind: 'clear' };

const PRICES = { small: 780, large: 1180 };
const USUAL_FEE = 300;

function isMessage(value: unknown): value is Message {
  if (typeof value !== 'object' || value === null) return false;
  if (!('kind' in value)) return false;
  if (value.kind === 'add') {
    return (
      'size' in value &&
      (value.size === 'small' || value.size === 'large') &&
      'boxes' in value &&
      typeof value.boxes === 'number'
    );
  }
  if (value.kind === 'fee' && 'yen' in value) {
    return value.yen === null || typeof value.yen === 'number';
  }
  return value.kind === 'clear';
}

export function readMessages(values: readonly unknown[]): Message[] {
  return values.filter(isMessage);
}

export function total(messages: readonly Message[]): number {
  let boxes = { small: 0, large: 0 };
  let fee = USUAL_FEE;
  for (const message of messages) {
    switch (message.kind) {
      case 'add':
        boxes[message.size] = message.boxes;
        break;
      case 'fee':
        fee = message.yen ?? USUAL_FEE;
        break;
      case 'clear':
        boxes = { small: 0, large: 0 };
        break;
      default:
        message satisfies never;
    }
  }
  return boxes.small * PRICES.small + boxes.large * PRICES.large + fee;
}

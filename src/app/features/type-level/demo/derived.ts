type Control<Value> = Value extends boolean
  ? 'checkbox'
  : Value extends number
    ? 'numeric'
    : 'text';

export type Form<T> = {
  readonly [Key in keyof T]: {
    readonly control: Control<T[Key]>;
    readonly parse: (text: string) => T[Key] | undefined;
  };
};

export type Patch<T> = Partial<T>;

export interface Change<T, Key extends keyof T & string> {
  readonly type: `${Key}Changed`;
  readonly from: T[Key];
  readonly to: T[Key];
}

export type ChangeEvent<
  T,
  Keys extends keyof T & string = keyof T & string,
> = { [Key in Keys]: Change<T, Key> }[Keys];

export function keysOf<T>(form: Form<T>): (keyof T & string)[] {
  return Object.keys(form) as (keyof T & string)[];
}

export function changeOf<T, Key extends keyof T & string>(
  key: Key,
  before: T,
  after: T,
): ChangeEvent<T, Key> {
  return { type: `${key}Changed`, from: before[key], to: after[key] };
}

// @example fails
type Size = string;

// @ts-expect-error
// @error 2578 0-19
// @en Unused '@ts-expect-error' directive.
// @ja Unused '@ts-expect-error' directive.
const size: Size = 'huge';

// @example fixed
type Size = 'small' | 'large';

// @ts-expect-error
const size: Size = 'huge';

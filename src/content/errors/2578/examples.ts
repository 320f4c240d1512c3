// @example fails
type Size = string;

// @ts-expect-error
const size: Size = 'huge';

// @example fixed
type Size = 'small' | 'large';

// @ts-expect-error
const size: Size = 'huge';


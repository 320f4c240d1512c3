// @example fails
const assertText = (value: unknown): asserts value is string => {
  if (typeof value !== 'string') throw new TypeError('Not text');
};

const ward: unknown = 'Minato';
assertText(ward);

// @example fixed
function assertText(value: unknown): asserts value is string {
  if (typeof value !== 'string') throw new TypeError('Not text');
}

const ward: unknown = 'Minato';
assertText(ward);
console.log(ward.toUpperCase());


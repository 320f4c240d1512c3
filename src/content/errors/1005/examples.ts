// @example fails
const lunch = {
  name: 'Bento'
  yen: 980,
// @error 1005 2-5
// @en ',' expected.
// @ja ',' が必要です。
};

// @example fixed
const lunch = {
  name: 'Bento',
  yen: 980,
};
console.log(lunch.yen);
// @prints 980

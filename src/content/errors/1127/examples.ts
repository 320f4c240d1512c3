// @example fails
const guests = 12；
// @error 1127 17-18
// @en Invalid character.
// @ja 無効な文字です。

// @example fixed
const guests = 12;
console.log(guests);
// @prints 12

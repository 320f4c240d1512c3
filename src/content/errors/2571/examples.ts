// @example fails
const read = (json: string): unknown => JSON.parse(json);

console.log(read('"minato"').toUpperCase());
// @error 2571 12-28
// @en Object is of type 'unknown'.
// @ja オブジェクト型は 'unknown' です。
// @prints MINATO

// @example fixed
const read = (json: string): unknown => JSON.parse(json);

const ward = read('"minato"');
if (typeof ward === 'string') console.log(ward.toUpperCase());
// @prints MINATO

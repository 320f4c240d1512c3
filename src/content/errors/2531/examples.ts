// @example fails
const query = new URLSearchParams('guests=8');
console.log(query.get('ward').toUpperCase());
// @error 2531 12-29
// @en Object is possibly 'null'.
// @ja オブジェクトは 'null' である可能性があります。
// @throws TypeError: Cannot read properties of null (reading 'toUpperCase')

// @example fixed
const query = new URLSearchParams('guests=8');
const ward = query.get('ward') ?? 'Minato';
console.log(ward.toUpperCase());
// @prints MINATO

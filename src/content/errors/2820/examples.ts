// @example fails
type Status = 'ordered' | 'delivered';

const progress: Status = 'deliverd';
// @error 2820 6-14
// @en Type '"deliverd"' is not assignable to type 'Status'. Did you mean '"delivered"'?
// @ja 型 '"deliverd"' を型 'Status' に割り当てることはできません。'"delivered"' でよろしいですか?

// @example fixed
type Status = 'ordered' | 'delivered';

const progress: Status = 'delivered';
console.log(progress);
// @prints delivered

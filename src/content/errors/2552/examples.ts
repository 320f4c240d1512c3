// @example fails
const deliveryFee = 600;
console.log(deliveryfee);
// @error 2552 12-23
// @en Cannot find name 'deliveryfee'. Did you mean 'deliveryFee'?
// @ja 'deliveryfee' という名前は見つかりません。'deliveryFee' ですか?
// @related 1
// @en 'deliveryFee' is declared here.
// @ja 'deliveryFee' はここで宣言されています。
// @throws ReferenceError: deliveryfee is not defined

// @example fixed
const deliveryFee = 600;
console.log(deliveryFee);
// @prints 600

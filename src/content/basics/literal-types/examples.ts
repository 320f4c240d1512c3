// @example choices
type Service = 'bento' | 'buffet' | 'tea';

function book(service: Service) {
  console.log(`Booked: ${service}`);
}

book('buffet');
book('bufet');
// @error 2345 5-12
// @en Argument of type '"bufet"' is not assignable to parameter of type 'Service'.
// @ja 型 '"bufet"' の引数を型 'Service' のパラメーターに割り当てることはできません。
// @prints Booked: buffet
// @prints Booked: bufet

// @example widening
const fixed = 'bento';
//    ^? const fixed: "bento"
let changeable = 'bento';
//  ^? let changeable: string

// @example property
type Service = 'bento' | 'buffet' | 'tea';

const order = { service: 'bento' };
//    ^? const order: { service: string; }
const service: Service = order.service;
// @error 2322 6-13
// @en Type 'string' is not assignable to type 'Service'.
// @ja 型 'string' を型 'Service' に割り当てることはできません。

// @example as-const
const order = { service: 'bento', hours: [11, 14] } as const;

const service = order.service;
//    ^? const service: "bento"
const hours = order.hours;
//    ^? const hours: readonly [11, 14]

order.service = 'tea';
// @error 2540 6-13
// @en Cannot assign to 'service' because it is a read-only property.
// @ja 読み取り専用プロパティであるため、'service' に代入することはできません。

// @example derived
const SERVICES = ['bento', 'buffet', 'tea'] as const;

type Service = (typeof SERVICES)[number];
//   ^? type Service = "bento" | "buffet" | "tea"

for (const service of SERVICES) console.log(service);
// @prints bento
// @prints buffet
// @prints tea

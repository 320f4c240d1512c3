// @example fails
type Seats<N, Row extends 0[] = []> = Row['length'] extends N
  ? Row
  : Seats<N, [...Row, 0]>;

type Hall = Seats<5000>;
// @error 2589 12-23
// @en Type instantiation is excessively deep and possibly infinite.
// @ja 型のインスタンス化は非常に深く、無限である可能性があります。

// @example fixed
type Seats<N, Row extends 0[] = []> = Row['length'] extends N
  ? Row
  : Row['length'] extends 20
    ? 0[]
    : Seats<N, [...Row, 0]>;

type Hall = Seats<5000>;
//   ^? type Hall = 0[]

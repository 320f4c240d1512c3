// @example guarded
class Booking {
  #guests = 1;

  get guests(): number {
    return this.#guests;
  }

  set guests(count: number) {
    if (count < 1) throw new RangeError('No guests');
    this.#guests = count;
  }
}

const booking = new Booking();
booking.guests += 11;
console.log(booking.guests);
booking.guests = -3;
// @prints 12
// @throws RangeError: No guests

// @example getter-only
class Booking {
  guests = 12;

  get platters() {
    return Math.ceil(this.guests / 6);
  }
}

const booking = new Booking();
booking.platters = 5;
// @error 2540 8-16
// @en Cannot assign to 'platters' because it is a read-only property.
// @ja 読み取り専用プロパティであるため、'platters' に代入することはできません。
// @throws TypeError: Cannot set property platters of #<Booking> which has only a getter

// @example wider-setter
class Booking {
  #guests = 1;

  get guests(): number {
    return this.#guests;
  }

  set guests(typed: number | string) {
    this.#guests = Number(typed);
  }
}

const booking = new Booking();
booking.guests = '12';
const guests = booking.guests;
//    ^? const guests: number
console.log(guests + 1);
// @prints 13

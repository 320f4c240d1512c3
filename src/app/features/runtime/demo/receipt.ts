export class Receipt {
  boxesReturned = 0;

  constructor(
    readonly orderId: number,
    readonly signature: Blob,
  ) {
    // `readonly` is erased. These two lines hold at run time.
    Object.defineProperty(this, 'orderId', { writable: false });
    Object.seal(this);
  }

  /** The body of a multipart upload. */
  toFormData(): FormData {
    const form = new FormData();
    form.append('orderId', String(this.orderId));
    form.append('boxesReturned', String(this.boxesReturned));
    form.append('signature', this.signature, 'signature.png');
    return form;
  }
}

/** Each returns whether the object allowed it. */
export const TAMPERING = {
  count: (receipt: Receipt): boolean =>
    Reflect.set(receipt, 'boxesReturned', receipt.boxesReturned + 1),
  rewrite: (receipt: Receipt): boolean =>
    Reflect.set(receipt, 'orderId', 999),
  add: (receipt: Receipt): boolean =>
    Reflect.set(receipt, 'discount', 500),
  remove: (receipt: Receipt): boolean =>
    Reflect.deleteProperty(receipt, 'signature'),
};

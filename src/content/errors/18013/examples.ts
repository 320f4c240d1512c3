// @example fails
class Till {
  #yen = 980;
}
console.log(new Till().#yen);
// @error 18013 23-27
// @en Property '#yen' is not accessible outside class 'Till' because it has a private identifier.
// @ja プロパティ '#yen' には private 識別子が指定されているため、クラス 'Till' の外部ではアクセスできません。
// @throws SyntaxError: Private field '#yen' must be declared in an enclosing class

// @example fixed
class Till {
  #yen = 980;

  get yen(): number {
    return this.#yen;
  }
}
console.log(new Till().yen);
// @prints 980

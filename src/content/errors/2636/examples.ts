// @example fails
interface Packer<out T> {
  pack: (item: T) => void;
}

// @example fixed
interface Packer<in T> {
  pack: (item: T) => void;
}


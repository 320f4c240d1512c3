export class Locker {
  constructor(private item: string) {}

  swap(next: string): string {
    const previous = this.item;
    this.item = next;
    return previous;
  }
}

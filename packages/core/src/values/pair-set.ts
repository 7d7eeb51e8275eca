/** A set of ordered pairs of objects. */
export class PairSet {
  /** Most objects meet one partner, which needs no set of its own. */
  private readonly first = new Map<object, object>();
  private readonly others = new Map<object, Set<object>>();

  has(left: object, right: object): boolean {
    return this.first.get(left) === right || this.others.get(left)?.has(right) === true;
  }

  add(left: object, right: object): void {
    if (!this.first.has(left)) this.first.set(left, right);
    else this.others.set(left, (this.others.get(left) ?? new Set<object>()).add(right));
  }

  delete(left: object, right: object): void {
    if (this.first.get(left) === right) this.first.delete(left);
    else this.others.get(left)?.delete(right);
  }
}

/** A set of ordered pairs of objects. Most objects meet one partner, which needs no inner set. */
export class PairSet {
  readonly #firstPartner = new Map<object, object>();
  readonly #otherPartners = new Map<object, Set<object>>();

  has(left: object, right: object): boolean {
    return this.#firstPartner.get(left) === right || !!this.#otherPartners.get(left)?.has(right);
  }

  add(left: object, right: object): void {
    if (!this.#firstPartner.has(left)) this.#firstPartner.set(left, right);
    else this.#otherPartners.set(left, (this.#otherPartners.get(left) ?? new Set()).add(right));
  }

  delete(left: object, right: object): void {
    if (this.#firstPartner.get(left) === right) this.#firstPartner.delete(left);
    this.#otherPartners.get(left)?.delete(right);
  }
}

import type { EdgeStatement } from "./statements.ts";

/**
 * For each id, the ends that name it, the latest first. The lists are threaded
 * through shared arrays, as an array for each node would be most of an index.
 */
export class EndLists {
  readonly #latest = new Map<string, number>();
  readonly #statements: EdgeStatement[] = [];
  /** For each entry: the end's position, the entry before it, and its count. */
  #numbers = new Int32Array(3 * 8);

  add(id: string, statement: EdgeStatement, position: number): void {
    const entry = this.#statements.push(statement) - 1;
    if (3 * entry === this.#numbers.length) {
      const larger = new Int32Array(2 * this.#numbers.length);
      larger.set(this.#numbers);
      this.#numbers = larger;
    }
    const before = this.#latest.get(id) ?? -1;
    this.#numbers[3 * entry] = position;
    this.#numbers[3 * entry + 1] = before;
    this.#numbers[3 * entry + 2] = this.#countAt(before) + 1;
    this.#latest.set(id, entry);
  }

  count(id: string): number {
    return this.#countAt(this.#latest.get(id) ?? -1);
  }

  /** Whether `counts` holds for an end of `id`. Later ends that fail are dropped. */
  some(id: string, counts: (statement: EdgeStatement) => boolean): boolean {
    let entry = this.#latest.get(id) ?? -1;
    while (entry >= 0 && !counts(this.#statements[entry])) {
      entry = this.#numbers[3 * entry + 1];
    }
    if (entry < 0) this.#latest.delete(id);
    else this.#latest.set(id, entry);
    return entry >= 0;
  }

  /** The statements and positions of the ends of `id`, in the order of adding. */
  all(id: string): [EdgeStatement, number][] {
    const found: [EdgeStatement, number][] = [];
    let entry = this.#latest.get(id) ?? -1;
    for (; entry >= 0; entry = this.#numbers[3 * entry + 1]) {
      found.push([this.#statements[entry], this.#numbers[3 * entry]]);
    }
    return found.reverse();
  }

  delete(id: string): void {
    this.#latest.delete(id);
  }

  #countAt(entry: number): number {
    return entry < 0 ? 0 : this.#numbers[3 * entry + 2];
  }
}

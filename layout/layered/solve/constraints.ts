/**
 * A linear program over differences, which both ranks and coordinates are.
 * Each arc asks that `x[to] - x[from] >= length`. The cost to make least is
 * `weight` times that difference, plus `penalty` times what it falls short.
 */
export class Constraints {
  from: number[] = [];
  to: number[] = [];
  length: number[] = [];
  weight: number[] = [];
  penalty: number[] = [];

  constructor(public variables: number) {}

  /** These arcs and then the `other`'s, which has the same variables. */
  and(other: Constraints): Constraints {
    const all = new Constraints(this.variables);
    all.from = this.from.concat(other.from);
    all.to = this.to.concat(other.to);
    all.length = this.length.concat(other.length);
    all.weight = this.weight.concat(other.weight);
    all.penalty = this.penalty.concat(other.penalty);
    return all;
  }

  /** `to` must be at least `length` past `from`, and `weight` pulls it back. */
  separate(from: number, to: number, length: number, weight = 0): void {
    this.add(from, to, length, weight, Infinity);
  }

  /** Each unit by which `to` is not `offset` past `from` costs `weight`. */
  align(from: number, to: number, offset: number, weight: number): void {
    if (weight > 0) this.add(from, to, offset, weight, 2 * weight);
  }

  /** Any arc. */
  add(
    from: number,
    to: number,
    length: number,
    weight: number,
    penalty: number,
  ): void {
    this.from.push(from);
    this.to.push(to);
    this.length.push(length);
    this.weight.push(weight);
    this.penalty.push(penalty);
  }
}

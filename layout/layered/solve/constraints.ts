/**
 * A linear program over differences, which both ranks and coordinates are.
 * Each arc asks that `x[to] - x[from] >= length`. The cost to make least is
 * `weight` times that difference, plus `penalty` times what it falls short.
 */
export class Constraints {
  readonly from: number[] = [];
  readonly to: number[] = [];
  readonly length: number[] = [];
  readonly weight: number[] = [];
  readonly penalty: number[] = [];

  constructor(public variables: number) {}

  /** The arcs of all of `parts`, which have the same variables. */
  static join(...parts: Constraints[]): Constraints {
    const all = new Constraints(parts[0].variables);
    for (const { from, to, length, weight, penalty } of parts) {
      from.forEach((_, i) =>
        all.#add(from[i], to[i], length[i], weight[i], penalty[i])
      );
    }
    return all;
  }

  /** `to` must be at least `length` past `from`, and `weight` pulls it back. */
  separate(from: number, to: number, length: number, weight = 0): void {
    this.#add(from, to, length, weight, Infinity);
  }

  /** Each unit by which `to` is not `offset` past `from` costs `weight`. */
  align(from: number, to: number, offset: number, weight: number): void {
    if (weight > 0) this.#add(from, to, offset, weight, 2 * weight);
  }

  #add(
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

import bidiFactory, { type Bidi } from "bidi-js";

let instance: Bidi | undefined;

/** Unicode's bidirectional algorithm, whose tables are built on first use. */
export function bidi(): Bidi {
  return instance ??= (bidiFactory as unknown as () => Bidi)();
}

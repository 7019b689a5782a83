// A list of blocks that gives the place of each, while blocks come and go.
//
// Long edges make a layer far longer than what changes from it to the next. So
// the list is kept in chunks: a change touches one, and only chunks are counted.

const CHUNK = 64;

interface Chunk {
  blocks: number[];
  /** The place of its first block, as of the last `recount`. */
  start: number;
}

export class Row {
  #chunks: Chunk[];
  readonly #chunkOf: Chunk[];

  /** `count` is over the number of any block. */
  constructor(blocks: number[], count: number) {
    this.#chunks = [{ blocks, start: 0 }];
    this.#chunkOf = new Array(count).fill(this.#chunks[0]);
  }

  /** Must follow changes, before places are asked for. */
  recount(): void {
    const chunks: Chunk[] = [];
    let start = 0;
    for (const chunk of this.#chunks) {
      const { blocks } = chunk;
      if (blocks.length > 2 * CHUNK) {
        for (let i = 0; i < blocks.length; i += CHUNK) {
          const part = { blocks: blocks.slice(i, i + CHUNK), start: start + i };
          for (const block of part.blocks) this.#chunkOf[block] = part;
          chunks.push(part);
        }
      } else if (blocks.length > 0) chunks.push(chunk);
      chunk.start = start;
      start += blocks.length;
    }
    this.#chunks = chunks;
  }

  placeOf(block: number): number {
    const { blocks, start } = this.#chunkOf[block];
    return start + blocks.indexOf(block);
  }

  at(place: number): number {
    const chunks = this.#chunks;
    let low = 0;
    for (let high = chunks.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (chunks[middle].start <= place) low = middle;
      else high = middle - 1;
    }
    return chunks[low].blocks[place - chunks[low].start];
  }

  insertAfter(before: number, block: number): void {
    const { blocks } = this.#chunkOf[block] = this.#chunkOf[before];
    let at = blocks.push(block) - 1;
    for (; blocks[at - 1] !== before; at--) blocks[at] = blocks[at - 1];
    blocks[at] = block;
  }

  remove(block: number): void {
    const { blocks } = this.#chunkOf[block];
    for (let at = blocks.indexOf(block) + 1; at < blocks.length; at++) {
      blocks[at - 1] = blocks[at];
    }
    blocks.pop();
  }
}

import { joinBytes } from "../../host/bytes.ts";
import type { Child } from "./spawn.ts";

/** The formats of text that are read or changed after Graphviz has written them. */
const READ = /^(?:svg(?!z)|json|x?dot|gv|canon|plain|[ci]map|ismap)/i;

const [CR, LF] = [13, 10];

/** On Windows, `dot` writes text with CRLF. This gives it with LF. */
export function withPlainLineEnds(child: Child, format: string): Child {
  if (!READ.test(format)) return child;
  return {
    ...child,
    async read(): Promise<Uint8Array | undefined> {
      let chunk = await child.read();
      while (chunk?.at(-1) === CR) {
        const next = await child.read();
        if (!next) break;
        chunk = joinBytes([chunk, next]);
      }
      if (!chunk?.includes(CR)) return chunk;
      return chunk.filter((byte, at, all) => byte !== CR || all[at + 1] !== LF);
    },
  };
}

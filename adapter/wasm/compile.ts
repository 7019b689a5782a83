import { unpack } from "../host/bytes.ts";
import { RenderError } from "../render_error.ts";

/**
 * Compiles an asset. The result is handed to workers as it is, so that a page
 * downloads and compiles it once.
 */
export function compile(packed: string): Promise<WebAssembly.Module> {
  return unpack(packed).then(compileBytes);
}

/** Throws what `compile` would where WebAssembly is forbidden, and loads nothing. */
export async function checkWebAssembly(): Promise<void> {
  // A module's header, with nothing after it.
  await compileBytes(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0));
}

async function compileBytes(
  bytes: Uint8Array<ArrayBuffer>,
): Promise<WebAssembly.Module> {
  if (typeof WebAssembly === "undefined") {
    throw new RenderError(
      `Drawing needs WebAssembly, which is turned off here. ${ELSEWHERE}`,
    );
  }
  try {
    return await WebAssembly.compile(bytes);
  } catch (cause) {
    throw new RenderError(whyRefused(String(cause)), { cause });
  }
}

const ELSEWHERE =
  "Building and writing DOT need none: draw the DOT in Deno, Node, Bun or a browser";

function whyRefused(reason: string): string {
  if (/Content.Security.Policy|\bCSP\b/i.test(reason)) {
    return "The page's Content-Security-Policy forbids WebAssembly, which " +
      "drawing needs. Add 'wasm-unsafe-eval' to its script-src, or draw on " +
      "the server";
  }
  if (/disallowed by embedder/.test(reason)) {
    return "This runtime does not let a program compile WebAssembly, which " +
      `drawing needs. Cloudflare Workers is one such. ${ELSEWHERE}`;
  }
  return `The WebAssembly that draws did not compile here (${reason})`;
}

const NEEDED = ["ReadableStream", "TextDecoder", "TextEncoder"];

/** Throws where a sandbox has taken away what every runtime has. */
export function checkGlobals(): void {
  const missing = NEEDED.filter((name) => !(name in globalThis));
  if (!missing.length) return;
  throw new TypeError(
    `Drawing needs globals that are missing here: ${missing.join(", ")}. ` +
      'Under Jest, use the environment "node", or give jsdom Blob, ' +
      "TextDecoder, TextEncoder and all of node:stream/web in setupFiles",
  );
}

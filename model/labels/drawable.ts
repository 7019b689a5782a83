// deno-lint-ignore no-control-regex
const UNDRAWABLE = /\r\n?|[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\ud800-\udfff]/gu;

/**
 * `data` with every line break as a line feed, and a visible stand-in for each
 * character that XML forbids, since one of those spoils a whole SVG.
 */
export function drawable(data: string): string {
  return data.replace(UNDRAWABLE, (char) => {
    if (char[0] === "\r") return "\n";
    const code = char.charCodeAt(0);
    // Unicode's Control Pictures block: ␀, ␁, …
    return code < 32 ? String.fromCharCode(0x2400 + code) : "\ufffd";
  });
}

// Cuts CSS at the signs that stand outside all brackets and strings.

const PIECE = /"[^"]*"|'[^']*'|[^]/g;

/** The pieces of `text` between the characters of `signs`, trimmed. */
export function splitAt(text: string, signs: string): string[] {
  const pieces: string[] = [];
  let [depth, from] = [0, 0];
  for (const { 0: sign, index } of text.matchAll(PIECE)) {
    if ("([{".includes(sign)) depth++;
    else if (")]}".includes(sign)) depth = Math.max(0, depth - 1);
    if (depth > 0 || !signs.includes(sign)) continue;
    pieces.push(text.slice(from, index).trim());
    from = index + 1;
  }
  return [...pieces, text.slice(from).trim()];
}

/** Replaces each outermost call of a function whose name matches `names`. */
export function replaceCalls(
  text: string,
  names: string,
  replace: (list: string, name: string) => string,
): string {
  const next = new RegExp(String.raw`(?<![\w-])(${names})\(`, "gi");
  let [written, from] = ["", 0];
  for (let call; (call = next.exec(text));) {
    let end = next.lastIndex;
    for (let depth = 1; end < text.length; end++) {
      if (text[end] === "(") depth++;
      else if (text[end] === ")" && --depth === 0) break;
    }
    written += text.slice(from, call.index) +
      replace(text.slice(next.lastIndex, end), call[1]);
    next.lastIndex = from = end + 1;
  }
  return written + text.slice(from);
}

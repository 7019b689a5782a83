/** A short name for text or bytes: two multiplicative hashes of 32 bits each. */
export function digest(content: string | Uint8Array): string {
  let [a, b] = [0x811c9dc5, content.length];
  const isText = typeof content === "string";
  for (let at = 0; at < content.length; at++) {
    const unit = isText ? content.charCodeAt(at) : content[at];
    a = Math.imul(a ^ unit, 0x01000193);
    b = Math.imul((b << 13 | b >>> 19) ^ unit, 0x9e3779b1);
  }
  return [a, b].map((half) => (half >>> 0).toString(36)).join("");
}

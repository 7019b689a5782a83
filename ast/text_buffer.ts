/**
 * Gathers many short strings. Copying their characters into bytes is several
 * times faster than joining them, and leaves nothing to collect.
 */
export class TextBuffer {
  /** How many bytes are held. */
  length = 0;
  #bytes = new Uint8Array(256);
  /** What comes before the bytes, once text that cannot be encoded was added. */
  #before = "";

  add(text: string): void {
    const bytes = this.#reserve(text.length);
    let end = this.length;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > 127) return this.#addWide(text);
      bytes[end++] = code;
    }
    this.length = end;
  }

  /**
   * Adds `text` between double quotes if it is short ASCII that needs no escape
   * there, and says whether it was.
   */
  addQuoted(text: string): boolean {
    if (text.length > 1000) return false;
    const bytes = this.#reserve(text.length + 2);
    let end = this.length;
    bytes[end++] = 34;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code < 32 || code > 127 || code === 34 || code === 92) return false;
      bytes[end++] = code;
    }
    bytes[end++] = 34;
    this.length = end;
    return true;
  }

  /** Empties the buffer, and returns what it held. */
  take(): string {
    const text = this.#before + decode(this.#bytes.subarray(0, this.length));
    this.#before = "";
    this.length = 0;
    return text;
  }

  #addWide(text: string): void {
    if (!hasCodecs() || /\p{Surrogate}/u.test(text)) {
      this.#before = this.take() + text;
    } else {
      const room = this.#reserve(3 * text.length).subarray(this.length);
      this.length += new TextEncoder().encodeInto(text, room).written;
    }
  }

  #reserve(more: number): Uint8Array {
    if (this.length + more > this.#bytes.length) {
      const larger = new Uint8Array(4 * this.length + more);
      larger.set(this.#bytes.subarray(0, this.length));
      this.#bytes = larger;
    }
    return this.#bytes;
  }
}

/** Jest's jsdom has neither. There, only ASCII goes into the bytes. */
function hasCodecs(): boolean {
  return typeof TextDecoder === "function" && typeof TextEncoder === "function";
}

function decode(bytes: Uint8Array): string {
  return hasCodecs()
    ? new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes)
    : Array.from(bytes, (code) => String.fromCharCode(code)).join("");
}

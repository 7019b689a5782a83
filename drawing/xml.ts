// XML's escapes, as far as Graphviz's SVG and labels need them.

const NAMED: Record<string, string> = {
  amp: "&",
  lt: "<",
  gt: ">",
  quot: '"',
  apos: "'",
};

// deno-lint-ignore no-control-regex
const FORBIDDEN = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/;
const NEEDS_CARE = new RegExp(`[&<>"]|${FORBIDDEN.source}`);
const ENTITY =
  /&(?:(amp|lt|gt|quot|apos)|#0*(\d{1,8})|#x0*([\da-fA-F]{1,8}));/g;
const TO_MEND = new RegExp(`${ENTITY.source}|${NEEDS_CARE.source}`, "g");

/** Replaces entities by their characters. */
export function decodeXml(text: string): string {
  return text.replace(
    ENTITY,
    (_, name, decimal, hex) => NAMED[name] ?? character(decimal, hex),
  );
}

/** Escapes whatever XML would not take as text, and keeps sound entities. */
export function mendXml(text: string): string {
  if (!NEEDS_CARE.test(text)) return text;
  return text.replace(TO_MEND, (match, name, decimal, hex) => {
    if (name) return match;
    if (decimal ?? hex) {
      return character(decimal, hex) === "\ufffd" ? "\ufffd" : match;
    }
    const escape = Object.keys(NAMED).find((name) => NAMED[name] === match);
    return escape ? `&${escape};` : "\ufffd";
  });
}

function character(decimal: string | undefined, hex: string): string {
  const code = decimal ? Number(decimal) : Number.parseInt(hex, 16);
  if (code > 0x10ffff || code >= 0xd800 && code <= 0xdfff) return "\ufffd";
  return String.fromCodePoint(code).replace(FORBIDDEN, "\ufffd");
}

const SCHEME = /^[a-z][a-z\d+.-]*:/i;

/** A reference's document part and its fragment, the latter decoded. */
export function splitFragment(ref: string): [uri: string, fragment: string] {
  const hash = ref.indexOf("#");
  if (hash < 0) return [ref, ""];
  return [ref.slice(0, hash), decode(ref.slice(hash + 1))];
}

/** Resolves `uri` against `base`, which unlike that of a `URL` may be relative. */
export function resolveUri(uri: string, base: string): string {
  if (uri === "") return base;
  if (SCHEME.test(uri)) return URL.canParse(uri) ? new URL(uri).href : uri;
  if (SCHEME.test(base)) {
    return URL.canParse(uri, base) ? new URL(uri, base).href : uri;
  }
  if (uri.startsWith("/")) return uri;
  const segments: string[] = [];
  for (const segment of [...base.split("/").slice(0, -1), ...uri.split("/")]) {
    const last = segments.at(-1);
    if (segment === ".." && last && last !== "..") segments.pop();
    else if (segment !== ".") segments.push(segment);
  }
  return segments.join("/");
}

/** The keys that a JSON Pointer names. */
export function pointerKeys(pointer: string): string[] {
  const keys = pointer.split("/").slice(1);
  if (!pointer.includes("~")) return keys;
  return keys.map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/** The reference to the entry `name` of `$defs`. */
export function definitionRef(name: string): string {
  const key = name.replaceAll("~", "~0").replaceAll("/", "~1");
  return `#/$defs/${key.replaceAll("%", "%25")}`;
}

/** The last part of a URI, less its extension: `pet` of `a/pet.schema.json`. */
export function stemOf(uri: string): string {
  const last = uri.split("?")[0].split(/[/:]/).findLast((part) => part) ?? "";
  return decode(last).replace(/(\.schema)?\.(json|ya?ml)$/i, "");
}

function decode(text: string): string {
  if (!text.includes("%")) return text;
  try {
    return decodeURIComponent(text);
  } catch {
    // Many documents leave a `%` in a name unescaped.
    return text;
  }
}

// Short names for boxes.

/** About how many letters fit a line of a box. */
const WIDTH = 24;

/** The whole words with which two names both start. */
export function commonWords(one: string, other: string): string {
  let end = 0;
  while (end < one.length && one[end] === other[end]) end++;
  while (end > 0 && !(isBreak(one, end) && isBreak(other, end))) end--;
  return one.slice(0, end);
}

function isBreak(name: string, at: number): boolean {
  return at === name.length ||
    /^([-_./:\\ ].|.[-_./:\\ ]|[a-z][A-Z\d])/.test(name.slice(at - 1, at + 1));
}

/** The name of a group, from those of its members. The chief ones come first. */
export function nameOfGroup(names: string[]): string {
  const distinct = [...new Set(names.slice(0, 50))];
  const shown = distinct.slice(0, 2);
  const isShort = distinct.slice(0, 3).join(", ").length < WIDTH - 2;
  if (isShort) shown.push(...distinct.slice(2, 3));
  return shown.join(", ") + (distinct.length > shown.length ? ", …" : "");
}

/** A name in one or two lines. */
export function linesOf(name: string, isList: boolean): string[] {
  if (name.length <= WIDTH) return [name];
  if (isList && name.includes(", ")) {
    const [first, ...rest] = name.split(", ");
    return [`${shorten(first)},`, shorten(rest.join(", "), WIDTH + 3)];
  }
  let cut = WIDTH;
  while (cut > WIDTH / 3 && !isBreak(name, cut)) cut--;
  if (cut <= WIDTH / 3) return [shorten(name)];
  return [name.slice(0, cut).trim(), shorten(name.slice(cut).trim())];
}

/** Names mostly differ at their ends, so the middle goes. */
export function shorten(name: string, width = WIDTH): string {
  const letters = [...name];
  if (letters.length <= width) return name;
  const kept = Math.floor(width / 2);
  return [...letters.slice(0, width - kept - 1), "…", ...letters.slice(-kept)]
    .join("");
}

/** `1,200 files`, or `1 file`. */
export function counted(count: number, thing: string): string {
  const digits = String(count).replace(/\B(?=(\d{3})+$)/g, ",");
  return `${digits} ${thing}${count === 1 ? "" : "s"}`;
}

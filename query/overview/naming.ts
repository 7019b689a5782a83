// Short names for boxes.

/** About how many letters fit a line of a box. */
export const WIDTH = 24;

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

export function wordsOf(name: string): string[] {
  return name.slice(0, 100).match(/\p{Lu}?\p{Ll}{2,}|\p{Lu}{3,}/gu) ?? [];
}

/** The places of names when sorted, with `a2` before `a10`. */
export function inOrder(names: string[]): number[] {
  const keys = names.map((name) =>
    name.replace(/\d+/g, (digits) => digits.padStart(9, "0"))
  );
  return names.map((_, at) => at)
    .sort((a, b) => keys[a] < keys[b] ? -1 : +(keys[a] > keys[b]));
}

/** First words that a good part of these names share, the most telling first. */
export function familiesOf(names: string[]): string[] {
  const sorted = [...new Set(names)].sort();
  const families = [1, 0.6, 0.3].map((share) => {
    const span = Math.max(Math.ceil(share * sorted.length), 4) - 1;
    let family = "";
    for (let at = span; at < sorted.length; at++) {
      const words = commonWords(
        sorted[at - span].slice(0, WIDTH - 1),
        sorted[at],
      );
      if (words.length > family.length) family = words;
    }
    return family;
  });
  return families.filter(({ length }) => length > 3);
}

/** A name in one or two lines. */
export function linesOf(name: string, isList: boolean): string[] {
  const parts = isList ? name.split(/(?<=,| –) (?!…$)/) : [];
  if (name.length <= (parts.length > 1 ? WIDTH - 6 : WIDTH + 3)) return [name];
  if (isList) {
    const cut = parts.length > 2 && parts[0].length < parts[2].length - 3
      ? 2
      : 1;
    return [parts.slice(0, cut), parts.slice(cut)]
      .filter((line) => line.length > 0)
      .map((line) => shorten(line.join(" "), WIDTH + 3));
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
  return `${figure(count)} ${thing}${count === 1 ? "" : "s"}`;
}

export function figure(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

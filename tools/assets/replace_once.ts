// A patch of another project's code checks that it has found its place.

/** Replaces the one match of `place`, which is known as `what`. */
export function replaceOnce(
  what: string,
  text: string,
  place: RegExp,
  by: (match: RegExpExecArray) => string,
): string {
  const match = findOnce(what, text, place);
  return text.slice(0, match.index) + by(match) +
    text.slice(match.index + match[0].length);
}

/** The one match of `place`, which is known as `what`. */
export function findOnce(
  what: string,
  text: string,
  place: RegExp,
): RegExpExecArray {
  const matches = [...text.matchAll(new RegExp(place, `${place.flags}g`))];
  if (matches.length !== 1) throw misfit(what);
  return matches[0];
}

/** The error for a patch that does not fit. */
export function misfit(what: string): Error {
  return new Error(
    `Cannot patch ${what}: this version does not have it exactly once. See the ` +
      "head of the patching file in tools/assets/",
  );
}

/** A copy of options without those that are `null`, which stands for unset. */
export function withoutNulls<Options extends object>(
  options: Options | null | undefined,
): Options {
  const entries = Object.entries(options ?? {});
  const set = entries.filter(([, value]) => value !== null);
  return Object.fromEntries(set) as Options;
}

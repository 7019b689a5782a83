// Characters as a reader counts them. `Intl.Segmenter` would do, but it is many
// times slower, and its answers change with the runtime's version of Unicode.

const FLAG = String.raw`\p{Regional_Indicator}{2}`;
const PICTURE = String.raw`\p{Extended_Pictographic}`;
const ATTACHED = String
  .raw`[\p{M}\p{Emoji_Modifier}\u200c\u1160-\u11ff\u{e0020}-\u{e007f}]`;
const CLUSTER = /* @__PURE__ */ new RegExp(
  `(?:${FLAG}|[^])(?:${ATTACHED}|\u200d${PICTURE}?)*`,
  "gu",
);

const EMOJI =
  /^(?:(?:\p{Emoji_Presentation}|(?=\p{Emoji})[\u{1f000}-\u{1ffff}])(?!\ufe0e)|\p{Emoji}(?:\ufe0f|\u20e3|\p{Emoji_Modifier})|\p{Extended_Pictographic}\u200d\p{Extended_Pictographic})/u;

/** Splits text into characters with their marks, and emoji sequences. */
export function graphemesOf(text: string): string[] {
  return text.match(CLUSTER) ?? [];
}

/**
 * Whether a cluster is shown as an emoji: `⚠️` is, and a bare `⚠` is not. A bare
 * `🖥` is too, since most systems have it in no other font.
 */
export function isEmoji(cluster: string): boolean {
  return EMOJI.test(cluster);
}

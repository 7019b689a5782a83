// Mends markup that Graphviz would reject only because its data was empty or
// long.
//
// It needs markup in which data is escaped already, so that patterns can find
// the tags. It removes empty elements until none is left, as one removal can
// empty the element around it, and then breaks long runs. What is drawn stays
// the same.
import { HtmlLabel } from "./label.ts";

const EMPTY_SPAN =
  /<(b|i|u|o|s|sub|sup|font)(?:\s[^<>]*)?(?:\/>|>[\t\r\n]*<\/\1\s*>)/gi;
const EMPTY_IMAGE = /<img(?![^<>]*\ssrc\s*=)[^<>]*(?:\/>|>\s*<\/img\s*>)/gi;
const EMPTY_CELL = /(<(td)(?:\s[^<>]*)?)\/>/gi;
const OPEN_RULE = /<([hv]r)\s*>\s*<\/\1\s*>/gi;
const EMPTY_ROW = /<tr(?:\s[^<>]*)?(?:\/>|>\s*<\/tr\s*>)/gi;
const EMPTY_TABLE = /(<(table)(?:\s[^<>]*?)?)(?:\/>|>\s*<\/table\s*>)/gi;
const FIRST_RULES = /(<(?:table|tr)(?:\s[^<>]*)?>)(?:\s*<[hv]r\s*\/>)+/gi;
const LAST_RULE = /<([hv]r)\s*\/>(?=\s*<(?:\/table|\/tr|\1)\b)/gi;

/** Graphviz 2.43 rejects `<>`. */
const BLANK = /* @__PURE__ */ new HtmlLabel(" ");

/** At three bytes each, this many code units stay under 2.43's 16,384. */
const LONGEST_RUN = 4000;

/**
 * The label for `markup`, mended where Graphviz would reject it only because
 * data was empty or long. Markup may be a fragment, such as one row.
 */
export function repairedHtml(markup: string): HtmlLabel {
  const repaired = breakLongRuns(repairEmpty(markup));
  return repaired ? new HtmlLabel(repaired) : BLANK;
}

/** The markup that `label` adds to a label around it. */
export function nestedMarkup(label: HtmlLabel): string {
  return label === BLANK ? "" : label.markup;
}

function repairEmpty(markup: string): string {
  markup = markup.replace(OPEN_RULE, "<$1/>").replace(EMPTY_CELL, "$1></$2>");
  let before;
  do {
    before = markup;
    markup = markup.replace(EMPTY_SPAN, "").replace(EMPTY_IMAGE, "")
      .replace(FIRST_RULES, "$1").replace(LAST_RULE, "").replace(EMPTY_ROW, "");
  } while (markup !== before);
  // A table may carry a border, a colour or a port, so it stays.
  return markup.replace(EMPTY_TABLE, "$1><tr><td></td></tr></$2>");
}

/**
 * Graphviz 2.43 cannot read a long run without `<`, `>` or a line feed. A line
 * feed is ignored in text, and is a space in a tag.
 */
function breakLongRuns(markup: string): string {
  if (markup.length <= LONGEST_RUN) return markup;
  return markup.replace(/<[^<>]*|>?[^<>\n]+/g, (run) => {
    if (run.length <= LONGEST_RUN) return run;
    return run[0] === "<"
      ? run.replace(/[^ ]* /gy, lineFiller())
      : run.replace(/(?:&#?\w{1,32};|[^]){1,100}/gu, "$&\n");
  });
}

/** Turns the space after a word into a line feed, once a line is full. */
function lineFiller(): (word: string) => string {
  let length = 0;
  return (word) => {
    length += word.length;
    if (length < LONGEST_RUN / 4) return word;
    length = 0;
    return `${word.slice(0, -1)}\n`;
  };
}

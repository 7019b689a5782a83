// Reads style sheets as a browser does for an image on a light screen.
import { splitAt } from "./syntax.ts";

/** `name: value`. The name is in lower case, unless it is a variable's. */
export interface Declaration {
  name: string;
  value: string;
  isImportant: boolean;
}

/** One selector, and what it sets. */
export interface Rule {
  selector: string;
  declarations: Declaration[];
}

const COMMENT = /\/\*[^]*?(?:\*\/|$)/g;
const HOLDS =
  /^(?:(?:only )?screen|all|\(prefers-color-scheme: ?light\)|\(prefers-[\w-]+: ?no-preference\))$/;
const FAILS = /^(?:(?:only )?print|\((?:prefers|forced|inverted)-.*\))$/;

const DEEPEST = 8;

/** The rules in force, in order. `lack` hears of what is passed over. */
export function rulesIn(
  sheet: string,
  lack: (part: string) => void,
  depth = 0,
): Rule[] {
  if (depth > DEEPEST) throw new Error("its style sheet nests too deeply");
  return splitAt(sheet.replace(COMMENT, " "), "}").flatMap((rule) => {
    const brace = rule.includes("{") ? rule.indexOf("{") : rule.length;
    const body = rule.slice(brace + 1);
    // A statement such as `@charset` ends at a semicolon.
    const head = splitAt(rule.slice(0, brace), ";").at(-1)!;
    if (!body) return [];
    if (head.startsWith("@")) {
      return applies(head, body, lack) ? rulesIn(body, lack, depth + 1) : [];
    }
    if (body.includes("{")) lack(`the rules nested in "${head}"`);
    const declarations = declarationsIn(body);
    return splitAt(head, ",").map((selector) => ({ selector, declarations }));
  });
}

/** The declarations of a rule or of a `style` attribute. */
export function declarationsIn(list: string): Declaration[] {
  return splitAt(list.replace(COMMENT, " "), ";").flatMap((text) => {
    const [, name, rest] = /^([\w-]+)\s*:([^]*)/.exec(text) ?? [];
    if (!name) return [];
    const value = rest.replace(/!\s*important$/i, "");
    return {
      name: name.startsWith("--") ? name : name.toLowerCase(),
      value: value.trim(),
      isImportant: value !== rest,
    };
  });
}

function applies(
  head: string,
  body: string,
  lack: (part: string) => void,
): boolean {
  const [, kind, condition] = /^@([\w-]*) ?(.*)/
    .exec(head.toLowerCase().replace(/\s+/g, " "))!;
  if (kind === "supports") return !condition.startsWith("not");
  if (kind === "font-face" && body.includes("data:")) {
    const family = declarationsIn(body).find((it) => it.name === "font-family");
    lack(`the font ${family?.value} within it. Pass it in the "fonts" option`);
  }
  if (kind !== "media") return kind === "layer";
  return condition.split(",").some((query) => {
    const tests = query.trim().replace(/^not /, "").split(" and ");
    if (tests.some((it) => !HOLDS.test(it) && !FAILS.test(it))) {
      lack(`the rules in "${head}"`);
      return false;
    }
    return tests.every((it) => HOLDS.test(it)) !== /^ ?not /.test(query);
  });
}

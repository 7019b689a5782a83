// Works out the properties that CSS gives each element of an icon.
import { decodeXml } from "../../../drawing/xml.ts";
import type { Element } from "../../svg/elements.ts";
import type { ReadColor } from "./colors.ts";
import { selectorOn } from "./selectors.ts";
import { type Declaration, declarationsIn, type Rule } from "./sheet.ts";
import { replaceCalls, splitAt } from "./syntax.ts";

/** What an element sets, with no variable in it. `undefined` unsets an attribute. */
export type Properties = Map<string, string | undefined>;

/** What an element hands down: its variables, `color` and `color-scheme`. */
type Scope = Record<string, string | undefined>;

const COLORED =
  /^(fill|stroke|(?:(?:stop|flood|lighting|background)-)?color|background)$/;
const COLOR_FUNCTIONS = "rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?";

/** Stands where a variable has no value, which voids the declaration. */
const VOID = "\0";

/** A few variables can multiply each other without bound. */
const LONGEST = 2000;

/** On all elements together. */
const MOST_DECLARATIONS = 1e6;

/** The properties of each element. `lack` hears of what is passed over. */
export function cascade(
  elements: Element[],
  rules: Rule[],
  readColor: ReadColor,
  lack: (part: string) => void,
): Map<Element, Properties> {
  const matched = matchRules(elements, rules, lack);
  const scopes = new Map<Element | undefined, Scope>();
  const colors = new Map<string, string | undefined>();
  scopes.set(undefined, Object.create(null));

  function propertiesOf(element: Element): Properties {
    const declarations = declarationsOf(element, matched.get(element) ?? []);
    const scope = scopeOf(declarations, scopes.get(element.parent)!);
    scopes.set(element, scope);
    const properties: Properties = new Map();
    for (const { name, value } of declarations) {
      if (name.startsWith("--")) {
        if (element.name === "use") lack(`the variable ${name} of a <use>`);
        continue;
      }
      const plain = computed(name, substitute(value, scope), scope);
      // A bad value leaves the one before it in force, unless a variable hid it.
      if (plain !== undefined || /var\(/i.test(value)) {
        properties.set(name, plain);
      } else if (!properties.has(name)) properties.set(name, undefined);
    }
    return properties;
  }

  function computed(
    name: string,
    value: string,
    scope: Scope,
  ): string | undefined {
    if (value.includes(VOID)) return undefined;
    const side = +/^(?!.*light).*dark/.test(scope["color-scheme"] ?? "");
    value = replaceCalls(
      value,
      "light-dark",
      (list) => splitAt(list, ",")[side] ?? "",
    );
    if (name === "filter") {
      return replaceCalls(
        value,
        COLOR_FUNCTIONS,
        (list, name) => readColor(`${name}(${list})`) ?? "",
      );
    }
    if (!COLORED.test(name)) return value;
    const [, server = "", color] = /^(url\([^)]*\)\s*)?([^]*)/.exec(value)!;
    if (server && !color) return server;
    if (/^(none|inherit)$/i.test(color)) return server + color.toLowerCase();
    if (/^currentcolor$/i.test(color)) {
      return name === "color" ? undefined : `${server}currentColor`;
    }
    const css = color.replace(/currentcolor/gi, () => scope.color ?? "black");
    if (!colors.has(css)) colors.set(css, readColor(css));
    const hex = colors.get(css);
    if (!hex && /\(|^context-|(text|face|color)$/i.test(color)) {
      lack(`the colour "${color.slice(0, 40)}"`);
    }
    return hex && server + hex;
  }

  return new Map(elements.map((it) => [it, propertiesOf(it)]));
}

/** The declarations that the rules give each element, the weakest first. */
function matchRules(
  elements: Element[],
  rules: Rule[],
  lack: (part: string) => void,
): Map<Element, Declaration[][]> {
  const matched = new Map<Element, Declaration[][]>();
  const select = selectorOn(elements);
  const selections = rules.flatMap(({ selector, declarations }) => {
    const selection = select(selector);
    if (!selection) lack(`the rule for "${selector.slice(0, 40)}"`);
    return selection ? { ...selection, declarations } : [];
  }).sort((a, b) => a.weight - b.weight);
  let count = 0;
  for (const { elements, declarations } of selections) {
    count += elements.length * (declarations.length + 1);
    if (count > MOST_DECLARATIONS) {
      throw new Error("its style sheet sets too much");
    }
    for (const element of elements) {
      if (matched.get(element)?.push(declarations)) continue;
      matched.set(element, [declarations]);
    }
  }
  return matched;
}

/** The weakest first. Attributes that resvg reads rightly are not among them. */
function declarationsOf(
  { attributes }: Element,
  fromRules: Declaration[][],
): Declaration[] {
  const own = Object.entries(attributes)
    .filter(([name, value]) =>
      COLORED.test(name) || name === "filter" ||
      name !== "style" && /^\s*var\(/i.test(value)
    )
    .map(([name, value]) => ({
      name,
      value: decodeXml(value).trim(),
      isImportant: false,
    }));
  const inline = declarationsIn(decodeXml(attributes.style ?? ""));
  return [...own, ...fromRules.flat(), ...inline]
    .sort((a, b) => +a.isImportant - +b.isImportant);
}

function scopeOf(declarations: Declaration[], outer: Scope): Scope {
  const own = declarations.filter(({ name }) =>
    /^(--|color(-scheme)?$)/.test(name)
  );
  if (own.length === 0) return outer;
  const scope: Scope = Object.create(outer);
  for (const { name, value } of own) scope[name] = value;
  for (const { name } of own) scope[name] = substitute(scope[name]!, scope);
  return scope;
}

function substitute(value: string, scope: Scope): string {
  let room = LONGEST;
  const expand = (text: string): string =>
    replaceCalls(text, "var", (list) => {
      if ((room -= list.length + 5) < 0) return VOID;
      const [name, ...fallback] = splitAt(list, ",");
      const found = expand(scope[name] ?? VOID);
      if ((room -= found.length) < 0) return VOID;
      return found.includes(VOID) && fallback.length > 0
        ? expand(fallback.join())
        : found;
    });
  return expand(value);
}

// Finds the elements that a selector names. It goes from left to right over sets
// of elements, so no selector costs more than its length times their number.
import { decodeXml } from "../../../drawing/xml.ts";
import type { Element } from "../../svg/elements.ts";

/** The elements, and how specific the selector is. */
export interface Selection {
  elements: Element[];
  weight: number;
}

type Test = (element: Element) => boolean;

const PART =
  /\s*([>+~])\s*|(\s+)|([.#]?)([\w\x80-\uffff-]+|\*)|\[([\w:-]+)(?:([~^$*]?)=["']?([^\]"']*)["']?)?\]|:+([\w-]+)(?:\(([^()]*)\))?/gy;

/** States that an image is never in. */
const NEVER =
  /^(hover|active|focus.*|visited|target|before|after|selection|host)$/;

/** The most tests of an element that one sheet may take. */
const MOST_STEPS = 2e7;

/** Gives what selects among `all`. It gives nothing for a selector that it lacks. */
export function selectorOn(
  all: Element[],
): (selector: string) => Selection | undefined {
  const byClass = new Map<string, Element[]>();
  const places = new Map<Element, number>();
  for (const element of all) {
    for (const name of wordsOf(element.attributes.class)) {
      if (!byClass.get(name)?.push(element)) byClass.set(name, [element]);
    }
    element.children.forEach((child, at) => places.set(child, at));
  }
  const before = (it: Element) => it.parent?.children[places.get(it)! - 1];
  let steps = 0;

  function select(selector: string): Selection | undefined {
    let [elements, weight, read] = [all, 0, 0];
    for (const part of selector.matchAll(PART)) {
      const [text, combinator = part[2] && " ", , sign, name] = part;
      const isAll = elements === all;
      steps += combinator ? all.length : sign && isAll ? 1 : elements.length;
      if (steps > MOST_STEPS) return undefined;
      read += text.length;
      if (combinator) {
        elements = reached(elements, combinator);
        continue;
      }
      const test = testOf(part);
      if (!test) return undefined;
      elements = sign === "." && isAll
        ? byClass.get(name) ?? []
        : elements.filter(test);
      weight += sign === "#" ? 1e6 : sign === "" ? +(name !== "*") : 1e3;
    }
    return read === selector.length ? { elements, weight } : undefined;
  }

  function reached(from: Element[], combinator: string): Element[] {
    const sources = new Set<Element | undefined>(from);
    return all.filter((it) => {
      const isReached = sources.has(
        "+~".includes(combinator) ? before(it) : it.parent,
      );
      if (isReached && " ~".includes(combinator)) sources.add(it);
      return isReached;
    });
  }

  function testOf(part: string[]): Test | undefined {
    const [, , , sign, name, key, operator, wanted, pseudo, list] = part;
    if (sign === ".") return (it) => hasValue(it, "class", "~", name);
    if (sign === "#") return (it) => it.attributes.id === name;
    if (name) return (it) => name === "*" || it.name === name;
    if (key) return (it) => hasValue(it, key, operator, wanted);
    if (pseudo === "root") return (it) => !it.parent;
    if (NEVER.test(pseudo)) return () => false;
    if (/^(not|is)$/.test(pseudo) && list) {
      const found = list.split(",").map((it) => select(it.trim()));
      if (found.includes(undefined)) return undefined;
      const set = new Set(found.flatMap((it) => it!.elements));
      return (it) => set.has(it) === (pseudo === "is");
    }
    if (pseudo === "last-child") {
      return (it) => it.parent?.children.at(-1) === it;
    }
    const nth = pseudo === "first-child" ? "1" : pseudo === "nth-child" && list;
    const isNth = nth ? counter(nth) : undefined;
    return isNth && ((it) => isNth((places.get(it) ?? 0) + 1));
  }
  return select;
}

function hasValue(
  { attributes }: Element,
  key: string,
  operator: string | undefined,
  wanted: string,
): boolean {
  if (!Object.hasOwn(attributes, key)) return false;
  const value = decodeXml(attributes[key]);
  if (operator === "~") return wordsOf(value).includes(wanted);
  if (operator === "^") return value.startsWith(wanted);
  if (operator === "$") return value.endsWith(wanted);
  if (operator === "*") return value.includes(wanted);
  return operator === undefined || value === wanted;
}

/** Whether a place is among those that `2n+1` or the like counts. */
function counter(formula: string): ((place: number) => boolean) | undefined {
  const [whole, sign, digits, offset] = /^(?:([+-]?)(\d*)n)?([+-]?\d+)?$/.exec(
    formula.replace(/\s/g, "").replace("odd", "2n+1").replace("even", "2n"),
  ) ?? [];
  if (!whole) return undefined;
  const step = digits === undefined ? 0 : Number(sign + (digits || 1));
  return (place) => {
    const rest = place - Number(offset ?? 0);
    return rest === 0 || rest % step === 0 && rest / step > 0;
  };
}

function wordsOf(list = ""): string[] {
  return list.split(/\s+/);
}

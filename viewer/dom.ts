// Makes elements. Strings only ever become text or attribute values, so neither
// a graph's ids nor a Content Security Policy can be at odds with them.

type Attributes = Record<string, string | number | undefined>;
type Child = Node | string | false | undefined;

/** An HTML element, with the class `dotloom-PART` if `part` is not empty. */
export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  part = "",
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Name] {
  return fill(document.createElement(name), part, attributes, children);
}

/** The same for SVG. */
export function shape<Name extends keyof SVGElementTagNameMap>(
  name: Name,
  part = "",
  attributes: Attributes = {},
  ...children: Child[]
): SVGElementTagNameMap[Name] {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  return fill(made, part, attributes, children);
}

/** A button that shows `icon`, a path on a grid of 16. */
export function button(
  label: string,
  icon: string,
  action: () => void,
  key?: string,
): HTMLButtonElement {
  const made = element(
    "button",
    "button",
    {
      type: "button",
      "aria-label": label,
      "aria-keyshortcuts": key,
      title: key ? `${label} (${key})` : label,
    },
    shape(
      "svg",
      "",
      { viewBox: "0 0 16 16", "aria-hidden": "true" },
      shape("path", "", { d: icon }),
    ),
  );
  made.addEventListener("click", action);
  return made;
}

/** A button that shows its label. */
export function textButton(
  part: string,
  label: string,
  action: () => void,
  attributes: Attributes = {},
): HTMLButtonElement {
  const made = element(
    "button",
    part,
    { type: "button", ...attributes },
    label,
  );
  made.addEventListener("click", action);
  return made;
}

function fill<Made extends Element>(
  made: Made,
  part: string,
  attributes: Attributes,
  children: Child[],
): Made {
  if (part) made.setAttribute("class", `dotloom-${part}`);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) made.setAttribute(name, String(value));
  }
  for (const child of children) if (child) made.append(child);
  return made;
}

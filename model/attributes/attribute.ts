import type { Attribute } from "./types.ts";

/**
 * The names of attributes, as properties: `attribute.color` is `"color"`.
 * Names that you add to `Attribute.$keys` work too.
 *
 * ```ts
 * import { attribute } from "@dotloom/graphviz";
 *
 * console.log({ [attribute.shape]: "cylinder" }); // { shape: "cylinder" }
 * ```
 */
export const attribute:
  & { readonly [Key in keyof Attribute.$types]: Key }
  & Readonly<Attribute.$keys> = /* @__PURE__ */ new Proxy(
    {} as typeof attribute,
    // Names added through the types exist nowhere at run time, so any name
    // answers with itself.
    { get: (_, key) => typeof key === "string" ? key : undefined },
  );

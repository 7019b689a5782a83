import type { Attribute } from "./types.ts";

/**
 * The names of attributes, as properties: `attribute.color` is `"color"`.
 * Names that you add to `Attribute.$keys` work too.
 *
 * ```ts
 * import { attribute as _, digraph } from "@dotloom/graphviz";
 *
 * digraph((g) => g.node("db", { [_.shape]: "cylinder" }));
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

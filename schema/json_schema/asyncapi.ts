// The messages of an AsyncAPI description, versions 2 and 3.
import type { UnresolvedReference } from "../types.ts";
import { asText, type Dictionary, member } from "../values.ts";
import type { Resource } from "./catalog.ts";
import { withoutFormat } from "./dialect.ts";
import { isSchema } from "./keywords.ts";
import type { Locator } from "./locator.ts";

/** The payload of a message, which stands in `resource`. */
export interface Payload {
  readonly name: string;
  readonly schema: unknown;
  readonly resource: Resource;
  readonly description?: string;
}

/** An object of the description, and the name under which it was found. */
interface Entry {
  readonly name: string;
  readonly value: Dictionary;
  readonly resource: Resource;
}

/** The payload of each message, once. A `$ref` that fails goes to `unresolved`. */
export function payloadsOf(
  entry: Resource,
  locator: Locator,
  unresolved: UnresolvedReference[],
): Payload[] {
  /** What `holder` has under `key`, here or behind references. */
  function open(holder: Entry, key: string, name = key): Entry[] {
    let value = member(holder.value, key);
    let { resource } = holder;
    const seen = new Set<unknown>();
    for (let ref; (ref = asText(member(value, "$ref")));) {
      seen.add(value);
      let target = locator.valueAt(ref, resource);
      if (typeof target !== "string" && seen.has(target.value)) {
        target = "it leads in a circle";
      }
      if (typeof target === "string") {
        unresolved.push({ ref, from: "#", reason: target });
        return [];
      }
      ({ value, resource } = target);
    }
    if (typeof value !== "object" || !value) return [];
    return [{ name, value: value as Dictionary, resource }];
  }
  const listed = (holder: Entry, key: string): Entry[] =>
    open(holder, key).flatMap((table) =>
      Object.keys(table.value).flatMap((name) => open(table, name))
    );

  /** Version 2 puts a channel's messages into its operations, with no key. */
  function sentOver(channel: Entry): Entry[] {
    const operations = ["publish", "subscribe"]
      .flatMap((action) => open(channel, action, `${channel.name} ${action}`));
    return operations.flatMap((operation) => {
      const name = asText(operation.value.operationId) ?? operation.name;
      return open(operation, "message")
        .flatMap((one) => one.value.oneOf ? listed(one, "oneOf") : one)
        .map((message) => ({
          ...message,
          name: asText(message.value.messageId ?? message.value.name) ?? name,
        }));
    });
  }

  const root = { name: "", value: entry.root as Dictionary, resource: entry };
  const components = open(root, "components");
  const messages = [
    ...components.flatMap((holder) => listed(holder, "messages")),
    ...[root, ...components].flatMap((holder) => listed(holder, "channels"))
      .flatMap((one) => [...listed(one, "messages"), ...sentOver(one)]),
  ];
  const payloads = new Map<Dictionary, Payload>();
  for (const { name, value, resource } of messages) {
    const { payload, schemaFormat, summary, description } = value;
    if (payload === undefined || payloads.has(value)) continue;
    const schema = withoutFormat(
      schemaFormat ? { schemaFormat, schema: payload } : payload,
    );
    if (!isSchema(schema)) continue;
    const words = asText(summary) ?? asText(description);
    payloads.set(value, { name, schema, resource, description: words });
  }
  return [...payloads.values()];
}

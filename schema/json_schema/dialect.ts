import { asText, type Dictionary, isDictionary } from "../values.ts";

/**
 * The draft that a schema or an API description says it is written in: 4 to 7,
 * 2019 or 2020.
 */
export function draftOf(document: Dictionary): number | undefined {
  const dialect = asText(document.$schema ?? document.jsonSchemaDialect) ?? "";
  const number = /draft(?:-0(\d)|\/(\d{4}))/.exec(dialect);
  if (number) return Number(number[1] ?? number[2]);
  if (/^3\.[1-9]/.test(asVersion(document.openapi))) return 2020;
  if (/\/oas\/3\.[1-9]/.test(dialect)) return 2020;
  return asVersion(document.asyncapi) ? 7 : undefined;
}

/** Whether a document lists schemas, as OpenAPI does, rather than being one. */
export function isApiDescription(document: Dictionary): boolean {
  const { openapi, swagger, asyncapi, components } = document;
  return !!asVersion(openapi ?? swagger ?? asyncapi) ||
    (isDictionary(components) && isDictionary(components.schemas));
}

/** YAML reads a bare `2.0` as a number. */
function asVersion(value: unknown): string {
  return ["string", "number"].includes(typeof value) ? String(value) : "";
}

/** The language of `value`, if it is AsyncAPI's pair of a schema and its format. */
export function formatOf(value: unknown): string | undefined {
  const isPair = isDictionary(value) && value.schema !== undefined;
  return isPair ? asText(value.schemaFormat) : undefined;
}

/** The schema of such a pair if it is JSON Schema, and anything else as it is. */
export function withoutFormat(value: unknown): unknown {
  const isReadable = /asyncapi|openapi|schema\+/.test(formatOf(value) ?? "");
  return isReadable ? (value as Dictionary).schema : value;
}

import { parseAllDocuments } from "yaml";

export { isAlias, isMap, isNode, isScalar, isSeq, type Node } from "yaml";

/**
 * Parses YAML while `process.env` is empty. For each token, the package reads
 * `LOG_TOKENS` and `LOG_STREAM`: Deno would ask for permission, and if one is set,
 * the tokens would be printed into our output.
 */
export const parseDocuments: typeof parseAllDocuments = (text, options) => {
  const { process } = globalThis as { process?: { env: unknown } };
  const env = process?.env;
  const isHidden = process && Reflect.set(process, "env", {});
  try {
    return parseAllDocuments(text, options);
  } finally {
    if (isHidden) process.env = env;
  }
};

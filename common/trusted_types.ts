type Policy = Record<
  "createHTML" | "createScriptURL",
  (text: string) => string
>;

let policy: Policy | undefined;

/**
 * Vouches for markup or an address that the package made, where a page asks for
 * Trusted Types. The result stands for `text` wherever the page takes a string.
 */
export function vouchFor(kind: keyof Policy, text: string): string {
  const { trustedTypes } = globalThis as {
    trustedTypes?: { createPolicy(name: string, rules: Policy): Policy };
  };
  const same = (text: string) => text;
  try {
    policy ??= trustedTypes
      ?.createPolicy("dotloom", { createHTML: same, createScriptURL: same });
  } catch {
    // The page lists other names. It may still have a default policy.
  }
  return policy?.[kind](text) ?? text;
}

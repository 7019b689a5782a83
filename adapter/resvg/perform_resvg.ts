import { packed } from "../assets/resvg.ts";
import { onFirstUse } from "../host/on_first_use.ts";
import { compile } from "../wasm/compile.ts";
import { perform } from "../workers/perform.ts";
import { type ResvgInput, runResvg } from "./resvg.ts";

const loadResvg = /* @__PURE__ */ onFirstUse(() => compile(packed));

/** Runs resvg: in a worker if `signal` may have to stop it. */
export async function performResvg(
  input: Omit<ResvgInput, "code">,
  signal: AbortSignal | undefined,
): Promise<Uint8Array> {
  return perform({ runResvg }, { ...input, code: await loadResvg() }, signal);
}

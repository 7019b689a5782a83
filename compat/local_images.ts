import { hasBuiltins } from "../adapter/host/runtime.ts";

/** The installed `dot` that these programs used found images in the working folder. */
export function localImages(): string | undefined {
  return hasBuiltins() ? "." : undefined;
}

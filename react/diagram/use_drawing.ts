import { useEffect, useState } from "react";
import type { RenderOptions } from "../../adapter/options.ts";
import { signature } from "../renderer/signature.ts";
import type { Picture } from "./draw.ts";
import { nextError } from "./errors.ts";

type Dot = string | Uint8Array;

interface Outcome {
  picture?: Picture | undefined;
  error?: Error | undefined;
}

/** The last outcome of drawing, and whether one for `dot` is still to come. */
export function useDrawing(
  dot: Dot | undefined,
  options: RenderOptions = {},
): Outcome & { busy: boolean } {
  const engines = [options.layout, ...Object.values(options.layouts ?? {})];
  const how = signature(options, engines);
  const [last, setLast] = useState<Outcome & { dot?: Dot; how?: string }>({});
  useEffect(() => {
    if (dot === undefined) return setLast({});
    const controller = new AbortController();
    const { signal } = controller;
    const finish = (outcome: Outcome): void => {
      if (!signal.aborted) setLast({ ...outcome, dot, how });
    };
    import("./draw.ts")
      .then(({ draw }) => draw(dot, { ...options, signal }))
      .then(
        (picture) => finish({ picture }),
        (thrown) => finish({ error: nextError(last.error, thrown) }),
      );
    return () => controller.abort();
  }, [dot, how]);
  if (dot === undefined) return { busy: false };
  const busy = last.dot !== dot || last.how !== how;
  return { picture: last.picture, error: last.error, busy };
}

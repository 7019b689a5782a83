import { useEffect, useRef, useState } from "react";
import type { RenderOptions } from "../../adapter/options.ts";
import { signature } from "../renderer/signature.ts";
import type { Picture } from "./draw.ts";
import { nextError } from "./errors.ts";

type Dot = string | Uint8Array;

/** With nothing to stay close to, the layout is still the one that can. */
const NOTHING = { nodes: [] };

interface Outcome {
  picture?: Picture | undefined;
  error?: Error | undefined;
}

/** The last outcome of drawing, and whether one for `dot` is still to come. */
export function useDrawing(
  dot: Dot | undefined,
  options: RenderOptions = {},
  steady = false,
): Outcome & { busy: boolean } {
  const engines = [options.layout, ...Object.values(options.layouts ?? {})];
  const how = signature([options, steady], engines);
  const lastSvg = useRef<string>(undefined);
  const [last, setLast] = useState<Outcome & { dot?: Dot; how?: string }>({});
  useEffect(() => {
    if (dot === undefined) return setLast({});
    const controller = new AbortController();
    const { signal } = controller;
    const finish = (outcome: Outcome): void => {
      if (signal.aborted) return;
      lastSvg.current = outcome.picture?.svg ?? lastSvg.current;
      setLast({ ...outcome, dot, how });
    };
    const previous = steady
      ? lastSvg.current ?? options.previous ?? NOTHING
      : options.previous;
    import("./draw.ts")
      .then(({ draw }) => draw(dot, { ...options, previous, signal }))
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

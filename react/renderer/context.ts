import { type Context, createContext, useContext } from "react";
import type { GraphBaseModel } from "../../model/graph/types.ts";
import type { Scene } from "./scene.ts";

/** Where in a root a component is. */
export interface Place {
  /** The graph or subgraph that elements go into. */
  readonly graph: GraphBaseModel | undefined;
  /** The outermost graph around it. */
  readonly top: GraphBaseModel | undefined;
  readonly tsGraphviz: boolean;
  /** The models of the root. */
  readonly scene: Scene;
}

export const PlaceContext: Context<Place | undefined> =
  /* @__PURE__ */ createContext<Place | undefined>(undefined);

/** The place of `user`, which must be rendered by one of our roots. */
export function usePlace(user: string): Place {
  const place = useContext(PlaceContext);
  if (place) return place;
  throw new TypeError(
    `${user} works only under renderToDot, createRoot or <Diagram>`,
  );
}

/** The place of `user`, which must be in a graph. */
export function usePlaceInGraph(
  user: string,
): Place & { graph: GraphBaseModel; top: GraphBaseModel } {
  const place = usePlace(user);
  if (place.graph) return place as ReturnType<typeof usePlaceInGraph>;
  throw new TypeError(
    `${user} must be in a <Digraph>, a <Graph>, or a root with a container`,
  );
}

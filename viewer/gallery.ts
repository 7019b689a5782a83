import type { Size } from "../layout/types.ts";
import { Finder, type Finding } from "./graph/finder.ts";
import type { Facts } from "./graph/facts.ts";
import { Graph } from "./graph/graph.ts";
import type { Matches } from "./graph/match.ts";
import { buildSvg, parseSvg } from "./picture/build.ts";
import { isOurs, type Picture, readPicture } from "./picture/picture.ts";
import { Atlas, type Leaf } from "./views/atlas.ts";
import type { Arrangement } from "./views/lay_out.ts";
import { keyOf, type Place, placeOf, type View } from "./views/place.ts";
import type { Scene } from "./views/scene.ts";

/** A view with its picture. */
export interface Exhibit extends Leaf {
  picture: Picture;
}

/** Tells the graph behind a picture. */
export type FactsOf = (picture: Picture) => Facts;

/** So many views are kept, so that going back shows just what was there. */
const KEPT = 24;
/** A graph with no more nodes fits a screen, and has no overview to offer. */
const SMALL = 40;

/** The pictures of one graph: the one that was given, and those drawn since. */
export class Gallery {
  /** The picture that the viewer was given. */
  readonly given: SVGSVGElement;
  /** The graph's id. */
  readonly name: string;
  readonly graph: Graph;
  readonly finder: Finder;
  readonly atlas: Atlas;
  /** Whether there are other views than the whole. */
  readonly canRedraw: boolean;
  readonly #exhibits = new Map<string, Exhibit>();
  #whole: Picture | undefined;

  constructor(svg: SVGSVGElement, factsOf: FactsOf) {
    const picture = readPicture(svg), facts = factsOf(picture);
    const text = facts.drawing;
    [this.given, this.name] = [svg, picture.name];
    this.canRedraw = isOurs(svg);
    this.graph = new Graph(facts);
    this.finder = new Finder(this.graph);
    this.atlas = new Atlas(
      this.graph,
      () => text ?? new XMLSerializer().serializeToString(svg),
    );
    if (text === undefined) {
      this.#whole = { ...picture, directed: this.graph.directed };
    }
  }

  get hasOverview(): boolean {
    return this.canRedraw && this.graph.size > SMALL;
  }

  /** Whether a view takes so long to make that the reader must be told. */
  isSlow(view: View): boolean {
    const { length } = this.graph.tails;
    return view.kind === "whole" && !this.#exhibits.has(keyOf(view)) &&
      length > 3000 && (!this.#whole || view.toggled.length > 0);
  }

  /** The picture of a view, for a room in pixels and close to how it was `before`. */
  exhibitOf(view: View, room: Size, before?: Arrangement): Exhibit {
    const key = keyOf(view), exhibits = this.#exhibits;
    let exhibit = exhibits.get(key);
    if (!exhibit) {
      const { scene, sketch } = this.atlas.leafOf(view, room, before);
      const read = (svg: SVGSVGElement) => ({
        ...readPicture(svg),
        directed: this.graph.directed,
      });
      const picture = sketch
        ? read(buildSvg(sketch.svg))
        : this.#whole ??= read(parseSvg(this.graph.facts.drawing!));
      exhibit = { scene, sketch, picture };
    }
    exhibits.delete(key);
    exhibits.set(key, exhibit);
    if (exhibits.size > KEPT) exhibits.delete(exhibits.keys().next().value!);
    return exhibit;
  }

  /** What a search finds for a reader who is in `scene`. Folders are groups of the overview alone. */
  find(query: string, { view }: Scene): Matches<Finding> {
    const hasFolders = this.hasOverview && view.kind !== "whole" &&
      !this.graph.facts.clusters?.length;
    return this.finder.find(
      query,
      hasFolders ? ["edge", "folder"] : ["edge", "cluster"],
    );
  }

  /** Where what a search found is seen best, for a reader who is in `scene`. */
  placeOf(finding: Finding, scene: Scene, room: Size): Place {
    const { kind, number } = finding;
    const { ids, tails, heads, facts } = this.graph;
    if (kind === "node") return scene.placeOfNode(number);
    if (kind === "edge") {
      const ends = [tails[number], heads[number]],
        [id, head] = ends.map((node) => ids[node]);
      const selection = { kind: "link", id, head } as const;
      const isHere = ends.every((node) => scene.shows(node)) &&
        scene.view.kind !== "around";
      return isHere
        ? scene.select(selection)
        : { ...placeOf("around", id), selection };
    }
    const { id } = facts.clusters?.[number] ?? finding;
    if (scene.has({ kind: "group", id })) {
      return scene.select({ kind: "group", id });
    }
    const tree = this.hasOverview && scene.view.kind !== "whole" &&
      this.atlas.treeFor(room);
    const group = tree &&
      (tree.find(id) ??
        tree.pathTo(this.atlas.endOf(id, room)!.nodes[0])
          .at(-1));
    if (!group || !group.parent) {
      if (kind === "folder") return placeOf("overview");
      return { ...placeOf("whole"), selection: { kind: "group", id } };
    }
    const toggled = group.parent.parent ? [group.parent.id] : [];
    return {
      view: { ...placeOf("overview").view, toggled },
      selection: {
        kind: group.nodes.length > 1 ? "group" : "node",
        id: group.id,
      },
    };
  }
}

// viewer/explorer.ts as this folder uses it, without the DOM's types, which a
// program that imports the React entry need not have.
import type { ExploreOptions } from "../../viewer/options.ts";
import type { Facts } from "../../viewer/graph/facts.ts";

export class Explorer {
  constructor(svg: unknown, options: ExploreOptions, factsOf: () => Facts);
  readonly selected: string | undefined;
  update(svg: unknown, facts?: Facts, glides?: boolean): void;
  configure(options: ExploreOptions): void;
  destroy(): void;
}

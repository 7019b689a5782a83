import { checkOptionNames } from "../common/check_option_names.ts";
import { show } from "../common/describe.ts";

/** How `explore` behaves. */
export interface ExploreOptions {
  /** What a screen reader calls the picture. Default: the graph's id. */
  label?: string;
  /** The attributes that the panel lists for a node. An SVG holds none. */
  attributes?: (id: string) => Record<string, unknown> | undefined;
  /**
   * The view that it opens on. Default: `"whole"`. A picture that dotloom did not
   * draw has no overview.
   */
  start?: "overview" | "whole";
  /**
   * Keeps the view and selection in the page's address, as in `#node=ID`. A string
   * takes the place of `node`; without one, a page's second picture has `node2`.
   * Default: `wholePage`.
   */
  address?: boolean | string;
  /**
   * Whether the picture is all that the page shows. It then takes the wheel,
   * touches and keys without having the focus. Default: `false`.
   */
  wholePage?: boolean;
  /**
   * The colours of the controls. Default: `"auto"`, which suits them to the
   * picture's background. The picture gets its theme where it is drawn.
   */
  theme?: "light" | "dark" | "auto";
  /** Called when another node is selected, or none. */
  onSelect?: (id: string | undefined) => void;
}

const TYPES: Record<keyof ExploreOptions, string[]> = {
  label: ["string"],
  start: ["string"],
  attributes: ["function"],
  address: ["boolean", "string"],
  wholePage: ["boolean"],
  theme: ["string"],
  onSelect: ["function"],
};

/** Throws a `TypeError` for an unknown option, or a value of the wrong kind. */
export function checkOptions(options: ExploreOptions): void {
  checkOptionNames(options, Object.keys(TYPES));
  for (const [name, value] of Object.entries(options)) {
    const types = TYPES[name as keyof ExploreOptions];
    if (value !== undefined && !types.includes(typeof value)) {
      throw new TypeError(
        `Option "${name}" must be a ${types.join(" or a ")}, not ${
          show(value)
        }`,
      );
    }
  }
  if (!/^(overview|whole)$/.test(options.start ?? "whole")) {
    throw new TypeError(
      `Option "start" must be "overview" or "whole", not ${
        show(options.start)
      }`,
    );
  }
  if (!/^(light|dark|auto)$/.test(options.theme ?? "auto")) {
    throw new TypeError(
      `Option "theme" must be "light", "dark" or "auto", not ${
        show(options.theme)
      }`,
    );
  }
}

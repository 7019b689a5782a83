// The colours of the look "clean". A page sets each as `--dotloom-NAME`.

/** Each colour in the light theme, and in the dark one. */
export const PALETTE = {
  "paper": ["#ffffff", "#171a21"],
  "text": ["#1b2437", "#e9eef7"],
  "node": ["#eaf1fe", "#232f49"],
  "node-line": ["#6c8fd6", "#6485c7"],
  "edge": ["#778397", "#8792a6"],
  "label": ["#f3f5f8", "#262b36"],
  "label-text": ["#465166", "#c0c8d6"],
  "cluster": ["#f7f9fc", "#1d212b"],
  "cluster-2": ["#eef7f3", "#1e2b2b"],
  "cluster-3": ["#fcf7ea", "#2d2a22"],
  "cluster-line": ["#c9d1de", "#414a5c"],
} as const;

/** What a colour of the palette is for. */
export type Role = keyof typeof PALETTE;

/** The CSS for a colour that the page may set, and that follows its scheme. */
export function cssColorOf(role: Role): string {
  return `var(--dotloom-${role},light-dark(${PALETTE[role].join()}))`;
}

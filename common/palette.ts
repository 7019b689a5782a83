// The colours of the look "clean". A page sets each as `--dotloom-NAME`.

/** Each colour in the light theme, and in the dark one. */
export const PALETTE = {
  "paper": ["#ffffff", "#171a21"],
  "text": ["#1b2437", "#e9eef7"],
  "node": ["#ebf2ff", "#222f4d"],
  "node-line": ["#5b84dc", "#6f94e2"],
  "edge": ["#66738a", "#939eb2"],
  "label": ["#f0f3f7", "#272c38"],
  "label-text": ["#414c61", "#c5cddb"],
  "cluster": ["#f7f9fc", "#1e222c"],
  "cluster-line": ["#c3ccdb", "#465064"],
  "cluster-2": ["#edf8f3", "#1b2b2e"],
  "cluster-2-line": ["#a5d3c0", "#356561"],
  "cluster-3": ["#fef8e8", "#2a2639"],
  "cluster-3-line": ["#e6cf96", "#5d5285"],
} as const;

/** What a colour of the palette is for. */
export type Role = keyof typeof PALETTE;

/** The CSS for a colour that the page may set, and that follows its scheme. */
export function cssColorOf(role: Role): string {
  return `var(--dotloom-${role},light-dark(${PALETTE[role].join()}))`;
}

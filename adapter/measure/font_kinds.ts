// What a font's name says about its looks.

/** Matches the names of fonts whose characters are all as wide. */
export const MONOSPACE =
  /mono(?!type)|courier|cousine|consol|menlo|monaco|\bcode\b/i;

/** Matches the names of fonts without serifs. */
export const SANS_SERIF =
  /sans|helvetica|arial|arimo|verdana|tahoma|calibri|trebuchet|segoe|roboto|inter\b|lato\b|ubuntu|nunito|gothic|system-ui/i;

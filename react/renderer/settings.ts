// From props to attributes.
import { createElement, type ReactElement, type ReactNode } from "react";
import { describe } from "../../common/describe.ts";
import type { AttributeValue } from "../../model/attributes/types.ts";
import { Attributes } from "../../model/elements/attributes.ts";
import { HtmlLabel, RecordLabel } from "../../model/labels/label.ts";
import { legacyLabel } from "../../model/legacy_strings.ts";
import { LABEL } from "./elements.ts";

/** An attribute. A number in an array is the index of the JSX label for it. */
export type Setting = [key: string, value: AttributeValue | [label: number]];

const LABEL_KEYS = ["label", "xlabel", "headlabel", "taillabel"];

/** Reads one list of attributes, and adds its JSX labels to `labels`. */
export function readSettings(
  list: string,
  props: object | undefined,
  labels: ReactElement[],
  tsGraphviz: boolean,
): Setting[] {
  const settings: Setting[] = [];
  if (!props) return settings;
  if (typeof props !== "object") {
    throw new TypeError(`${list} must be an object, not ${describe(props)}`);
  }
  // Tried here, a bad value reaches error boundaries with a component stack.
  const trial = new Attributes();
  for (let [key, value] of Object.entries(props)) {
    if (value === undefined || value === null) continue;
    if (LABEL_KEYS.includes(key)) {
      // As among children, `condition && label` may come to nothing.
      if (typeof value === "boolean") continue;
      if (isJsx(value)) {
        settings.push([key, [labels.length]]);
        labels.push(createElement(LABEL, { key: `${list}.${key}` }, value));
        continue;
      }
      if (typeof value === "bigint") value = String(value);
      if (tsGraphviz && typeof value === "string") value = legacyLabel(value);
    }
    trial.set(key, value);
    settings.push([key, value]);
  }
  return settings;
}

function isJsx(value: unknown): value is ReactNode {
  return typeof value === "object" && !(value instanceof HtmlLabel) &&
    !(value instanceof RecordLabel);
}

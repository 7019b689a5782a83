import { createContext } from "react";
import {
  DefaultEventPriority,
  DiscreteEventPriority,
  NoEventPriority,
} from "react-reconciler/constants.js";
import { checkPlace } from "./elements.ts";
import {
  appendChild,
  type Instance,
  makeInstance,
  makeText,
  NOTHING,
  type Props,
  writesOwnContent,
} from "./host_tree.ts";

/** What a React root renders into. */
export interface Container {
  /** The element that the top-level ones count as being in. */
  readonly type: string;
  commit(children: Instance[]): void;
}

/** How a host config and its owner steer each other. */
export interface Controls {
  /** Whether every update is to be rendered without waiting for a task. */
  urgent: boolean;
  /** Called soon after React has done or been given any work. */
  onWork(): void;
}

/**
 * The config for react-reconciler 0.31 to 0.34, in persistent mode. In mutation
 * mode React takes quadratic time to insert or move many siblings.
 */
export function hostConfig(controls: Controls): object {
  let priority: number = NoEventPriority;
  return {
    rendererPackageName: "@dotloom/graphviz",
    // React DOM may be rendering the page around us, with the same contexts.
    isPrimaryRenderer: false,
    supportsPersistence: true,

    getRootHostContext: (container: Container) => container.type,
    getChildHostContext: (_parent: string, type: string) => type,
    shouldSetTextContent: writesOwnContent,
    createInstance(type: string, props: Props, _: Container, parent: string) {
      checkPlace(type, parent);
      return makeInstance(type, props, []);
    },
    createTextInstance: (text: string, _: Container, parent: string) =>
      makeText(text, parent),
    cloneInstance: (
      old: Instance,
      type: string,
      _oldProps: Props,
      props: Props,
      keepChildren: boolean,
    ) => makeInstance(type, props, keepChildren ? old.children : []),
    cloneHiddenInstance: () => NOTHING,
    cloneHiddenTextInstance: () => NOTHING,
    appendInitialChild: appendChild,
    createContainerChildSet: () => [],
    appendChildToContainerChildSet: (set: Instance[], child: Instance) =>
      set.push(child),
    replaceContainerChildren: (container: Container, set: Instance[]) =>
      container.commit(set),

    getCurrentUpdatePriority: () => priority,
    setCurrentUpdatePriority: (next: number) => priority = next,
    resolveUpdatePriority: () =>
      controls.urgent
        ? DiscreteEventPriority
        : priority || DefaultEventPriority,
    supportsMicrotasks: true,
    scheduleMicrotask: (task: () => void) =>
      queueMicrotask(() => {
        controls.onWork();
        task();
      }),
    // React holds back what was suspended for 300 ms, lest a screen flicker.
    scheduleTimeout: (task: () => void) => setTimeout(task),
    cancelTimeout: (timer: number) => clearTimeout(timer),
    noTimeout: -1,

    HostTransitionContext: createContext(null),
    NotPendingTransition: null,
    resolveEventTimeStamp: () => -1.1,
    bindToConsole: (method: "error", args: unknown[]) => () =>
      console[method](...args),
    ...Object.fromEntries(UNNEEDED.map((name) => [name, () => null])),
  };
}

/** What React calls, but only a screen needs. */
const UNNEEDED = [
  "commitNewChildToFragmentInstance",
  "createFragmentInstance",
  "createViewTransitionInstance",
  "deleteChildFromFragmentInstance",
  "detachDeletedInstance",
  "finalizeContainerChildren",
  "finalizeInitialChildren",
  "getPublicInstance",
  "getSuspendedCommitReason",
  "maySuspendCommit",
  "maySuspendCommitInSyncRender",
  "maySuspendCommitOnUpdate",
  "prepareForCommit",
  "resetAfterCommit",
  "resolveEventType",
  "shouldAttemptEagerTransition",
  "startSuspendingCommit",
  "suspendOnActiveViewTransition",
  "trackSchedulerEvent",
  "updateFragmentInstanceFiber",
  "waitForCommitToBeReady",
];

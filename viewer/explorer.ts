// One viewer: it owns the place where the reader is, and joins the stage to the
// controls. Whatever changes the view or the selection goes through `#go`.
import { counted } from "../query/overview/naming.ts";
import { Aim } from "./aim.ts";
import { Address } from "./controls/address.ts";
import { Minimap } from "./controls/minimap.ts";
import { Search } from "./controls/search.ts";
import { type Commands, press, toolbar } from "./controls/toolbar.ts";
import { Trail } from "./controls/trail.ts";
import { element } from "./dom.ts";
import { Frame } from "./frame.ts";
import { type Exhibit, type FactsOf, Gallery } from "./gallery.ts";
import type { Facts } from "./graph/facts.ts";
import type { Finding } from "./graph/finder.ts";
import { Hand } from "./hand.ts";
import {
  handlesOf,
  lightOf,
  linksOf,
  makeReachable,
  partOf,
  partsOf,
  signsOf,
} from "./lighting.ts";
import type { ExploreOptions } from "./options.ts";
import { reportOnSelection } from "./panel/of_selection.ts";
import { reportOnView } from "./panel/of_view.ts";
import { Panel } from "./panel/panel.ts";
import { captionOfFinding } from "./panel/report.ts";
import { prepare } from "./picture/geometry.ts";
import { checkPicture, type PictureNode } from "./picture/picture.ts";
import { download, fileOf } from "./picture/save.ts";
import { Prompter } from "./prompter.ts";
import { likelyAfter, settle, type Settled } from "./settle.ts";
import { watchPaper } from "./stage/paper.ts";
import { usePointer } from "./stage/pointer.ts";
import { Stage } from "./stage/stage.ts";
import { endGlide } from "./stage/tween.ts";
import { adoptStyles } from "./styles.ts";
import type { Viewer } from "./viewer.ts";
import {
  isSameSelection,
  keyOf,
  type Place,
  placeOf,
  type View,
} from "./views/place.ts";

/** A view is drawn ahead when the reader has paused so long, in milliseconds. */
const AHEAD_MS = 300;

/** How the viewer gets to a place. */
interface Way {
  /** Whether the selection is brought close, and not just kept in sight. */
  isClose?: boolean;
  isAtOnce?: boolean;
  /** Whether the address names the place already. */
  isObeying?: boolean;
}

/** A `Viewer` that can also be told the facts that an SVG lacks. */
export class Explorer implements Viewer {
  readonly toolbar: HTMLElement;
  #options: ExploreOptions;
  readonly #factsOf: FactsOf;
  readonly #frame: Frame;
  readonly #status = element("div", "status", { role: "status" });
  readonly #prompter: Prompter;
  readonly #ended = new AbortController();
  readonly #observer = new ResizeObserver(() => this.#resize());
  readonly #address: Address | undefined;
  readonly #stage: Stage;
  readonly #aim: Aim;
  readonly #search: Search;
  readonly #trail: Trail;
  readonly #panel: Panel;
  readonly #minimap: Minimap;
  readonly #unhover: () => void;
  #gallery: Gallery;
  #exhibit!: Exhibit;
  #place!: Place;
  /** The place that was asked for. An edit may take it away, and the next bring it back. */
  #wanted!: Place;
  /** The views that led here, each with what shows it as it was left. */
  readonly #past: { place: Place; restore: () => void }[] = [];
  /** Whether the picture has been measured, which a hidden one cannot be. */
  #isMeasured = false;
  #ahead: ReturnType<typeof setTimeout> | undefined;

  constructor(svg: SVGSVGElement, options: ExploreOptions, factsOf: FactsOf) {
    const { wholePage = false, address = wholePage } = this.#options = options;
    this.#gallery = new Gallery(svg, this.#factsOf = factsOf);
    const frame = this.#frame = new Frame(wholePage);
    const { signal } = this.#ended;
    if (address) {
      this.#address = new Address(address === true ? undefined : address);
    }
    const stage = this.#stage = new Stage(
      () => frame.isEngaged,
      () => this.#minimap.follow(),
    );
    const mark = (nodes: readonly number[]) =>
      stage.glance.mark(partsOf(this.#exhibit, nodes));
    const commands: Commands = {
      zoomBy: (factor) =>
        stage.camera.zoomBy(factor, true, this.#aim.spotOf(this.#part)),
      panBy: (x, y) => stage.camera.panBy(x, y, true),
      fit: () => this.#aim.fit(true),
      search: () => this.#search.focus(),
      escape: () => this.#escape(),
      back: () => this.#back(),
      save: () => download(`${this.#name}.svg`, this.toSvg()),
    };
    this.toolbar = toolbar(commands);
    this.#minimap = new Minimap(stage);
    this.#trail = new Trail({
      go: (place) => this.#go(place),
      back: commands.back,
    });
    this.#search = new Search({
      find: (query) =>
        this.#prompter.waysFrom === undefined
          ? this.#gallery.find(query, this.#exhibit.scene)
          : this.#gallery.finder.find(query, ["folder"]),
      captionOf: (finding) => captionOfFinding(this.#gallery.graph, finding),
      mark: (findings) =>
        mark(findings.flatMap((it) => this.#gallery.finder.nodesOf(it))),
      expect: (finding) => this.#drawAhead(() => this.#placeOf(finding)),
      choose: (finding) => {
        this.#go(this.#placeOf(finding), { isClose: true });
        this.#panel.focus();
      },
      leave: () => {
        this.#prompter.clear();
        stage.element.focus({ preventScroll: true });
      },
    });
    this.#prompter = new Prompter(this.#search, () => this.#gallery);
    this.#panel = new Panel({
      addressOf: (place) =>
        this.#address?.fragmentFor(place, this.#start) ?? "#",
      act: ({ place, waysFrom }) =>
        place ? this.#go(place, { isClose: true }) : this.#askForEnd(waysFrom!),
      mark,
      locate: () => this.#aim.goTo(() => this.#part, true),
      close: commands.escape,
      onFold: () => this.#aim.makeRoom(this.#part),
    });
    const controls = [
      this.#search.element,
      this.#trail.element,
      this.#panel.element,
      this.toolbar,
    ];
    this.#aim = new Aim(stage, controls, this.#minimap.element);
    const hand = new Hand(
      stage,
      () => ({ exhibit: this.#exhibit, place: this.#place }),
      {
        choose: (place, isClose) => this.#choose(place, { isClose }),
        enterPanel: () => this.#panel.focus(),
      },
    );
    this.#unhover = usePointer(stage, frame.element, hand);

    const [search, trail, panel] = controls;
    const rest = [
      this.toolbar,
      this.#minimap.element,
      this.#prompter.notice.element,
      this.#status,
    ];
    frame.mount(svg, [search, trail, stage.element, panel, ...rest]);
    this.#go(this.#addressed() ?? placeOf(this.#start), {
      isClose: true,
      isAtOnce: true,
      isObeying: true,
    });
    (wholePage ? document : frame.element).addEventListener(
      "keydown",
      (event) => press(event as KeyboardEvent, commands),
      { signal },
    );
    stage.sheet.addEventListener("focusin", ({ target }) => {
      if (
        target instanceof SVGGraphicsElement && target.matches(":focus-visible")
      ) {
        stage.uncover(target, this.#aim.area);
      }
    });
    const matchPaper = () => frame.match(stage.picture, this.#options.theme);
    frame.element.addEventListener("pointerenter", matchPaper);
    watchPaper(matchPaper, signal);
    if (address) {
      addEventListener("hashchange", () => {
        const place = this.#addressed();
        if (place) this.#go(place, { isClose: true, isObeying: true });
      }, { signal });
    }
    this.#observer.observe(stage.element);
    signal.addEventListener("abort", () => this.#observer.disconnect());
  }

  get selected(): string | undefined {
    const selection = this.#place?.selection;
    return selection?.kind === "node" ? selection.id : undefined;
  }

  select(id?: string): void {
    const { scene } = this.#exhibit, node = scene.graph.numberOf(id!);
    if (id !== undefined && node === undefined) {
      throw new RangeError(`The picture has no node ${JSON.stringify(id)}`);
    }
    const place = node === undefined ? scene.select() : scene.placeOfNode(node);
    this.#go(place, { isClose: true, isAtOnce: true });
  }

  search(query: string): string[] {
    return this.#gallery.finder.findNodes(query).items.map(({ id }) => id);
  }

  fit(): void {
    this.#aim.fit(false);
    this.#awaitDisplay();
  }

  zoomBy(factor: number): void {
    if (!(factor > 0)) throw new RangeError(`Cannot zoom by ${factor}`);
    if (this.#stage.isShown) this.#stage.camera.zoomBy(factor, false);
  }

  panBy(x: number, y: number): void {
    if (!Number.isFinite(x + y)) {
      throw new RangeError(`Cannot pan by ${x}, ${y}`);
    }
    if (this.#stage.isShown) this.#stage.camera.panBy(x, y, false);
  }

  /** With `glides`, the parts move to their new places. In a view of ours they always do. */
  update(svg: SVGSVGElement, facts?: Facts, glides = false): void {
    checkPicture(svg);
    const selected = this.selected, keepSight = this.#aim.hold(this.#part);
    this.#gallery = new Gallery(svg, facts ? () => facts : this.#factsOf);
    clearTimeout(this.#ahead);
    const { exhibit, place } = this.#settle(this.#wanted);
    const change = () => {
      this.#show(exhibit, place);
      keepSight();
    };
    if (glides || exhibit.sketch) this.#stage.glide(change);
    else change();
    this.#awaitDisplay();
    this.#search.refresh();
    if (selected !== this.selected) this.#options.onSelect?.(this.selected);
  }

  /** Takes other options, apart from `address` and `wholePage`, and stays where it is. */
  configure(options: ExploreOptions): void {
    this.#options = options;
    this.#tell();
  }

  toSvg(): string {
    const { picture: { svg }, style, selection } = this.#stage;
    endGlide(svg);
    return fileOf(svg, style, selection.drawing);
  }

  destroy(): void {
    if (this.#ended.signal.aborted) return;
    this.#ended.abort();
    this.#address?.release();
    this.#stage.camera.destroy();
    this.#stage.release();
    this.#frame.element.replaceWith(this.#gallery.given);
  }

  get #name(): string {
    return this.#options.label || this.#gallery.name || "graph";
  }

  get #start(): View["kind"] {
    return this.#gallery.canRedraw && this.#options.start || "whole";
  }

  /** The selected part of the picture. */
  get #part(): PictureNode | undefined {
    const { kind, id } = this.#place.selection ?? {};
    return id === undefined
      ? undefined
      : partOf(this.#exhibit, id, kind === "group");
  }

  /** Where a finding of the search leads. */
  #placeOf(finding: Finding): Place {
    const from = this.#prompter.waysFrom;
    return from !== undefined
      ? placeOf("between", from, finding.id)
      : this.#gallery.placeOf(
        finding,
        this.#exhibit.scene,
        this.#frame.roomFor(false),
      );
  }

  #addressed(): Place | undefined {
    const { finder } = this.#gallery;
    return this.#address?.read(
      this.#start,
      (id) => finder.idOf(id) !== undefined,
    );
  }

  #settle(place: Place): Settled {
    return settle(place, {
      gallery: this.#gallery,
      start: this.#start,
      roomFor: (hasPanel) => this.#frame.roomFor(hasPanel),
      last: this.#exhibit,
    });
  }

  /** Goes where the reader points, unless that is the end of the ways being asked for. */
  #choose(place: Place, way: Way): void {
    const [from, { selection }] = [this.#prompter.waysFrom, place];
    const isEnd = from !== undefined &&
      (selection?.kind === "node" ||
        selection?.kind === "group" && this.#exhibit.scene.hasOwnGroups);
    this.#go(isEnd ? placeOf("between", from, selection.id) : place, way);
    if (from !== undefined && !isEnd) this.#askForEnd(from, false);
  }

  #go(wanted: Place, way: Way = {}, isWarned = false): void {
    if (this.#exhibit && !isWarned && this.#gallery.isSlow(wanted.view)) {
      this.#prompter.notice.show(
        `Drawing ${counted(this.#gallery.graph.tails.length, "edge")}…`,
      );
      requestAnimationFrame(() =>
        setTimeout(() =>
          this.#ended.signal.aborted || this.#go(wanted, way, true)
        )
      );
      return;
    }
    const [last, from, selected] = [this.#exhibit, this.#place, this.selected];
    const { exhibit, place, missing } = this.#settle(wanted);
    this.#wanted = missing ? wanted : place;
    this.#prompter.clear();
    if (exhibit !== last) this.#change(exhibit, place, way);
    else {
      this.#place = place;
      const isSame = isSameSelection(place.selection, from.selection);
      if (!isSame) this.#tell();
      const isClose = way.isClose && this.#part &&
        (this.#aim.isWhole || this.#stage.isTiny(this.#part));
      if (isClose && !(isSame && way.isObeying)) {
        this.#aim.goTo(() => this.#part, !way.isAtOnce);
      } else if (!isSame) this.#aim.makeRoom(this.#part);
    }
    if (missing) this.#prompter.complain(missing, (id) => this.select(id));
    this.#drawAhead(() => likelyAfter(place, exhibit.scene));
    this.#awaitDisplay();
    if (!way.isObeying) this.#address?.write(place, this.#start);
    if (selected !== this.selected) this.#options.onSelect?.(this.selected);
  }

  /** Draws the view that the reader is likely to ask for, unless they move on at once. */
  #drawAhead(next: () => Place | undefined): void {
    clearTimeout(this.#ahead);
    this.#ahead = setTimeout(() => {
      const place = !this.#ended.signal.aborted && next();
      if (place && !this.#gallery.isSlow(place.view)) this.#settle(place);
    }, AHEAD_MS);
  }

  /** Puts another view on the stage. */
  #change(exhibit: Exhibit, place: Place, { isAtOnce }: Way): void {
    const [last, past, aim] = [this.#exhibit, this.#past, this.#aim];
    const isBack = past.length > 0 &&
      keyOf(past.at(-1)!.place.view) === keyOf(place.view);
    const restore = isBack ? past.pop()!.restore : undefined;
    if (last && !isBack) {
      past.push({ place: this.#place, restore: aim.remember() });
    }
    if (this.#frame.isPhone && last?.scene.view.kind !== place.view.kind) {
      this.#panel.isFolded = place.view.kind !== "whole";
    }
    const [was, is] = [last?.scene.view.toggled ?? [], place.view.toggled];
    const toggled = is.findLast((id) => !was.includes(id)) ??
      was.find((id) => !is.includes(id));
    const change = () => {
      this.#show(exhibit, place);
      aim.open(
        aim.isWhole ? undefined : this.#part ?? partOf(exhibit, toggled!, true),
      );
      restore?.();
      if (aim.isWhole && this.#part && !(restore && aim.spotOf(this.#part))) {
        aim.goTo(() => this.#part, false);
      }
    };
    const wasInPanel = this.#panel.element.matches(":focus-within");
    if (last && !isAtOnce) this.#stage.glide(change);
    else change();
    // The keyboard goes on from the group that was opened or closed.
    const group = wasInPanel && !place.selection && toggled !== undefined &&
      (exhibit.scene.frame(toggled) ?? exhibit.scene.box(toggled));
    const inside = new Set(group ? partsOf(exhibit, group.nodes) : []);
    [...exhibit.picture.nodes.values()].find((part) => inside.has(part))?.group
      .focus({ preventScroll: true });
  }

  #back(): boolean {
    const { view } = this.#place, first = placeOf(this.#start);
    const place = this.#past.at(-1)?.place ??
      (keyOf(view) !== keyOf(first.view) && first);
    if (!place) return false;
    const wasLast = this.#past.length === 0;
    this.#go(place);
    if (wasLast) this.#past.length = 0;
    this.#showTrail();
    return true;
  }

  #escape(): boolean {
    const [part, { selection }] = [this.#part, this.#place];
    const wasInPanel = this.#panel.element.matches(":focus-within");
    const wasAsking = this.#prompter.waysFrom !== undefined;
    this.#prompter.clear();
    if (selection && !wasAsking) this.#go(this.#exhibit.scene.select());
    if (wasInPanel && part?.group.hasAttribute("tabindex")) {
      part.group.focus({ preventScroll: true });
    }
    this.#frame.release();
    return wasAsking || !!selection;
  }

  #askForEnd(id: string, takesFocus = true): void {
    const { name } = this.#gallery.atlas.endOf(id, this.#frame.roomFor(false))!;
    this.#prompter.askForEnd(id, name, takesFocus);
  }

  #show(exhibit: Exhibit, place: Place): void {
    const { picture, scene: { view, plan, graph }, sketch } = exhibit;
    const { element: stage } = this.#stage;
    [this.#exhibit, this.#place, this.#isMeasured] = [exhibit, place, false];
    this.#aim.isWhole = view.kind === "whole";
    this.#unhover();
    this.#stage.show(picture);
    if (sketch && !this.#stage.isHeavy) makeReachable(exhibit);
    this.#prompter.clear();
    // As an application, it gets the arrow keys from a screen reader.
    stage.role = "application";
    stage.ariaLabel = `${
      plan.caption ||
      `Picture of ${counted(graph.size, "node")} and ${
        counted(graph.tails.length, "edge")
      }.`
    } Slash searches, the arrow keys pan, and plus and minus zoom.`;
    this.#tell();
    this.#resize();
  }

  /** A stage that is hidden and shown again within a frame would go unnoticed. */
  #awaitDisplay(): void {
    if (this.#stage.isShown || this.#ended.signal.aborted) return;
    this.#observer.disconnect();
    this.#observer.observe(this.#stage.element);
  }

  #resize(): void {
    const [stage, exhibit, gallery] = [
      this.#stage,
      this.#exhibit,
      this.#gallery,
    ];
    if (!stage.isShown) return;
    if (!this.#isMeasured) {
      this.#isMeasured = true;
      adoptStyles(this.#frame.element);
      stage.measure();
      this.#minimap.draw();
      prepare(
        exhibit.picture,
        () => exhibit === this.#exhibit && stage.isShown,
      );
      const go = (place: Place) => this.#choose(place, { isClose: true });
      stage.handles.cover(handlesOf(exhibit, go), stage.plane);
      stage.signs.cover(
        () => signsOf(exhibit, stage, gallery, this.#frame.roomFor(false), go),
        // The boxes of a view lie so close that signs would hide more than they tell.
        this.#aim.isWhole ? 8 : 5,
      );
      this.#light();
    }
    this.#aim.resize();
  }

  /** Shows the place in the trail, the panel and the picture. */
  #tell(): void {
    const [exhibit, { selection }, panel] = [
      this.#exhibit,
      this.#place,
      this.#panel,
    ];
    const { scene } = exhibit,
      hadFocus = panel.element.matches(":focus-within");
    const report = selection
      ? reportOnSelection(scene, selection, this.#gallery)
      : reportOnView(scene);
    if (report && this.selected !== undefined) {
      report.attributes = this.#options.attributes?.(this.selected) ??
        report.attributes;
    }
    if (report) {
      panel.show(
        report,
        selection ? linksOf(exhibit, selection) : new Map(),
        !!selection,
      );
    } else panel.hide();
    this.#status.textContent = report && selection
      ? `${report.name} selected. ${
        report.lists.map(({ title, size }) => `${title}: ${size}`).join(". ")
      }`
      : scene.plan.caption || "Nothing selected";
    this.#frame.element.ariaLabel = this.#name;
    this.#showTrail();
    if (this.#isMeasured && this.#stage.isShown) this.#light();
    else this.#isMeasured = false;
    // What had the focus is gone.
    if (hadFocus) {
      (report ? panel : this.#stage).element.focus({ preventScroll: true });
    }
  }

  #showTrail(): void {
    const { view } = this.#place,
      { hasOverview, canRedraw, graph } = this.#gallery;
    const hasCycles = canRedraw && graph.directed && graph.knots.length > 0;
    const tabs = (["overview", "whole", "cycles"] as const).filter((tab) =>
      tab === "whole" || tab === view.kind || tab === this.#start ||
      (tab === "overview" ? hasOverview : hasCycles)
    );
    const canGoBack = this.#past.length > 0 ||
      keyOf(view) !== keyOf(placeOf(this.#start).view);
    this.#trail.show(this.#exhibit.scene, this.#place, tabs, canGoBack);
  }

  #light(): void {
    const { selection: spotlight, glance, handles, picture } = this.#stage;
    const { selection } = this.#place;
    const light = selection && lightOf(this.#exhibit, selection);
    this.#frame.match(picture, this.#options.theme);
    this.#minimap.pin(this.#part);
    handles.reveal("selected", this.#part);
    if (light) spotlight.select(light);
    else spotlight.clear();
    glance.clear();
  }
}

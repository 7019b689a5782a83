// One viewer: it owns the selection, and joins the stage to the controls.
import { Address } from "./controls/address.ts";
import { freeAreas } from "./controls/free_areas.ts";
import { Overview } from "./controls/overview.ts";
import { Panel } from "./controls/panel.ts";
import { Search } from "./controls/search.ts";
import { type Commands, press, toolbar } from "./controls/toolbar.ts";
import { count, element } from "./dom.ts";
import type { Facts } from "./picture/facts.ts";
import {
  type Box,
  boxOf,
  centerOf,
  type Point,
  prepare,
} from "./picture/geometry.ts";
import { match } from "./picture/match.ts";
import { nameOf, type PictureNode, readPicture } from "./picture/picture.ts";
import { reachOf } from "./picture/reach.ts";
import { download, fileOf, setStyle } from "./picture/save.ts";
import { paperOf, watchPaper } from "./stage/paper.ts";
import { usePointer } from "./stage/pointer.ts";
import { Stage } from "./stage/stage.ts";
import { adoptStyles } from "./styles.ts";
import type { ExploreOptions } from "./options.ts";
import type { Viewer } from "./viewer.ts";

/** A `Viewer` that can also be told the facts that an SVG lacks. */
export class Explorer implements Viewer {
  readonly toolbar: HTMLElement;
  readonly #options: ExploreOptions;
  readonly #frame = element("div", "viewer", { role: "group" });
  readonly #status = element("div", "status", { role: "status" });
  readonly #ended = new AbortController();
  readonly #address: Address | undefined;
  readonly #stage: Stage;
  readonly #search: Search;
  readonly #panel: Panel;
  readonly #overview: Overview;
  readonly #unhover: () => void;
  #selected: PictureNode | undefined;
  /** The `style` that the picture came with. */
  #style = "";
  /** The size of the stage. It is empty until the picture can be measured. */
  #size = "";

  constructor(svg: SVGSVGElement, options: ExploreOptions, facts?: Facts) {
    checkPicture(svg);
    if (!svg.parentNode) {
      throw new TypeError("Put the <svg> into the page before exploring it");
    }
    const { wholePage = false, address = wholePage } = this.#options = options;
    const frame = this.#frame;
    const { signal } = this.#ended;
    if (address) {
      this.#address = new Address(address === true ? "node" : address);
    }
    const stage = this.#stage = new Stage(
      () => wholePage || frame.matches(":focus-within"),
      () => this.#overview.follow(),
    );
    const mark = (nodes: PictureNode[]) => stage.glance.mark(nodes);
    const goTo = (node: PictureNode) => this.#goTo(node, true);
    const commands: Commands = {
      zoomBy: (factor) => stage.camera.zoomBy(factor, true, this.#pivot()),
      panBy: (x, y) => stage.camera.panBy(x, y, true),
      fit: () => this.#fit(true),
      search: () => this.#search.focus(),
      clear: () => this.#select(undefined),
      save: () => download(`${this.#name}.svg`, this.toSvg()),
    };
    this.toolbar = toolbar(commands);
    this.#overview = new Overview(stage);
    this.#search = new Search({
      find: (query) => match(stage.picture.nodes.values(), query),
      mark,
      choose: (node) => {
        goTo(node);
        this.#panel.element.focus({ preventScroll: true });
      },
      leave: () => stage.element.focus({ preventScroll: true }),
    });
    this.#panel = new Panel({
      attributesOf: (node) => options.attributes?.(node.id) ?? node.attributes,
      addressOf: ({ id }) => this.#address?.fragmentFor(id) ?? "#",
      goTo,
      mark,
      close: commands.clear,
    });
    this.#unhover = usePointer(stage, {
      selected: () => this.#selected,
      pick: (node) => {
        this.#select(node);
        if (node) stage.uncover(node.group, this.#areaForNode());
      },
      goTo,
    });

    this.#mount(svg);
    this.#show(svg, facts);
    (wholePage ? document : frame).addEventListener(
      "keydown",
      (event) => press(event as KeyboardEvent, commands),
      { signal },
    );
    stage.sheet.addEventListener("focusin", ({ target }) => {
      const part = target as SVGGraphicsElement;
      if (part.matches(":focus-visible")) {
        stage.uncover(part, this.#areaForNode());
      }
    });
    const matchBackground = () => this.#matchBackground();
    frame.addEventListener("pointerenter", matchBackground);
    watchPaper(matchBackground, signal);
    if (address) {
      addEventListener("hashchange", () => this.#obeyAddress(true), { signal });
    }
    const observer = new ResizeObserver(() => this.#resize());
    observer.observe(stage.element);
    signal.addEventListener("abort", () => observer.disconnect());
    this.#resize();
  }

  get selected(): string | undefined {
    return this.#selected?.id;
  }

  select(id?: string): void {
    if (id === undefined) return void this.#select(undefined);
    const node = this.#stage.picture.nodes.get(id);
    if (!node) {
      throw new RangeError(`The picture has no node ${JSON.stringify(id)}`);
    }
    this.#goTo(node, false);
  }

  search(query: string): string[] {
    return match(this.#stage.picture.nodes.values(), query).map(({ id }) => id);
  }

  fit(): void {
    this.#fit(false);
  }

  zoomBy(factor: number): void {
    if (!(factor > 0)) throw new RangeError(`Cannot zoom by ${factor}`);
    if (this.#size) this.#stage.camera.zoomBy(factor, false);
  }

  panBy(x: number, y: number): void {
    if (!Number.isFinite(x + y)) {
      throw new RangeError(`Cannot pan by ${x}, ${y}`);
    }
    if (this.#size) this.#stage.camera.panBy(x, y, false);
  }

  update(svg: SVGSVGElement, facts?: Facts): void {
    checkPicture(svg);
    const stage = this.#stage;
    const { camera, camera: { isFitted, scale } } = stage;
    const wasShown = !!this.#size;
    const [before, { svg: old }] = [this.#selected, stage.picture];
    // The selected node stays where it is on the stage, however the layout moves.
    const anchor = wasShown && before && centerOf(stage.onStage(before.group));
    const corner = camera.project({ x: 0, y: 0 });
    if (old.matches(":focus-within")) {
      stage.element.focus({ preventScroll: true });
    }
    setStyle(old, this.#style);
    this.#unhover();
    this.#show(svg, facts);
    const node = this.#selected = before && stage.picture.nodes.get(before.id);
    if (wasShown && stage.element.clientWidth > 0) {
      this.#measure();
      if (isFitted) this.#fit(false);
      else if (node && anchor) {
        const center = centerOf(stage.plane.place(boxOf(node.group)));
        camera.moveTo(center, anchor, scale, false);
      } else camera.moveTo({ x: 0, y: 0 }, corner, scale, false);
      this.#search.refresh();
    } else this.#size = "";
    if (before && !node) this.#announce();
  }

  toSvg(): string {
    return fileOf(this.#stage.picture.svg, this.#style);
  }

  destroy(): void {
    if (this.#ended.signal.aborted) return;
    this.#ended.abort();
    this.#stage.camera.destroy();
    this.#size = "";
    const { svg } = this.#stage.picture;
    setStyle(svg, this.#style);
    this.#frame.replaceWith(svg);
  }

  get #name(): string {
    return this.#options.label || this.#stage.picture.name || "graph";
  }

  #mount(svg: SVGSVGElement): void {
    const frame = this.#frame;
    const { width, height } = svg.getBoundingClientRect();
    frame.style.setProperty("--dotloom-width", `${width}px`);
    frame.style.setProperty("--dotloom-height", `${height}px`);
    frame.toggleAttribute("data-whole", !!this.#options.wholePage);
    frame.append(element(
      "div",
      "parts",
      {},
      this.#search.element,
      this.#stage.element,
      this.#panel.element,
      this.toolbar,
      this.#overview.element,
      this.#status,
    ));
    svg.replaceWith(frame);
    adoptStyles(frame);
  }

  #show(svg: SVGSVGElement, facts: Facts | undefined): void {
    const picture = readPicture(svg, facts);
    this.#style = svg.style.cssText;
    this.#stage.show(picture);
    const nodes = count(picture.nodes.size, "node");
    this.#search.input.placeholder = `Search ${nodes}`;
    this.#frame.ariaLabel = this.#name;
    // As an application, it gets the arrow keys from a screen reader.
    this.#stage.element.role = "application";
    this.#stage.element.ariaLabel =
      `Picture of ${nodes} and ${count(picture.edges.length, "edge")}. ` +
      "Slash searches, the arrow keys pan, and plus and minus zoom.";
  }

  /** A picture that is not displayed has no sizes, so all of this waits. */
  #measure(): void {
    this.#stage.measure();
    this.#overview.draw();
    const { picture, element } = this.#stage;
    prepare(
      picture,
      () => picture === this.#stage.picture && element.clientWidth > 0,
    );
    this.#light();
  }

  #resize(): void {
    const stage = this.#stage;
    const { clientWidth: width, clientHeight: height } = stage.element;
    const last = this.#size;
    if (width * height === 0 || last === `${width} ${height}`) return;
    this.#size = `${width} ${height}`;
    const { camera, camera: { sight, scale, isFitted } } = stage;
    if (last) {
      stage.measure();
      if (isFitted) return this.#fit(false);
      const middle = { x: width / 2, y: height / 2 };
      return camera.moveTo(centerOf(sight), middle, scale, false);
    }
    adoptStyles(this.#frame);
    this.#measure();
    this.#fit(false);
    if (this.#selected) this.#goTo(this.#selected, false);
    else this.#obeyAddress(false);
  }

  #fit(animate: boolean): void {
    if (!this.#size) return;
    const controls = [this.#search, this.#panel, this.#overview]
      .map(({ element }) => element);
    const stage = this.#stage;
    stage.fit(freeAreas(stage.element, [...controls, this.toolbar]), animate);
  }

  /** Buttons and keys zoom about the selected node, while it is in sight. */
  #pivot(): Point | undefined {
    if (!this.#selected) return undefined;
    const { x, y } = centerOf(this.#stage.onStage(this.#selected.group));
    const { clientWidth, clientHeight } = this.#stage.element;
    const isInSight = x > 0 && y > 0 && x < clientWidth && y < clientHeight;
    return isInSight ? { x, y } : undefined;
  }

  #areaForNode(): Box {
    const controls = [this.#panel.element, this.#search.element, this.toolbar];
    return freeAreas(this.#stage.element, controls)[0];
  }

  #goTo(node: PictureNode, animate: boolean): void {
    this.#select(node);
    if (this.#size) this.#stage.goTo(node, this.#areaForNode(), animate);
  }

  #obeyAddress(animate: boolean): void {
    const id = this.#address?.read();
    if (id === this.selected) return;
    if (id === undefined) return void this.#select(undefined);
    const node = this.#stage.picture.nodes.get(id);
    if (node) this.#goTo(node, animate);
  }

  /** Says whether the selection has changed. */
  #select(node: PictureNode | undefined): boolean {
    if (node === this.#selected) return false;
    this.#selected = node;
    if (this.#size) this.#light();
    this.#announce();
    return true;
  }

  #announce(): void {
    const node = this.#selected;
    this.#status.textContent = node
      ? `${nameOf(node)} selected, with ${
        count(new Set([...node.outgoing, ...node.incoming]).size, "edge")
      }`
      : "Nothing selected";
    this.#address?.write(node?.id);
    this.#options.onSelect?.(node?.id);
  }

  /** Shows the selection in the picture, the panel and the overview. */
  #light(): void {
    const { picture: { directed }, selection, glance } = this.#stage;
    const [node, panel] = [this.#selected, this.#panel];
    const hadFocus = panel.element.matches(":focus-within");
    this.#matchBackground();
    this.#overview.pin(node);
    if (node) {
      const reach = reachOf(node, directed);
      selection.select(reach);
      panel.show(reach, directed);
    } else {
      selection.clear();
      panel.hide();
    }
    glance.clear();
    // What had the focus is gone.
    if (hadFocus) {
      (node ? panel : this.#stage).element.focus({ preventScroll: true });
    }
  }

  #matchBackground(): void {
    const frame = this.#frame;
    const { color, isDark } = paperOf(this.#stage.picture, frame);
    const { theme = "auto" } = this.#options;
    const scheme = theme === "auto" ? isDark ? "dark" : "light" : theme;
    frame.style.setProperty("--dotloom-paper", color);
    if (frame.dataset.scheme !== scheme) frame.dataset.scheme = scheme;
  }
}

function checkPicture(svg: SVGSVGElement): void {
  if (svg?.localName !== "svg" || !svg.viewBox) {
    const found = svg?.localName
      ? `<${svg.localName}>`
      : String(svg).slice(0, 40);
    throw new TypeError(`Only an <svg> element can be explored, not ${found}`);
  }
  if (svg.closest(".dotloom-sheet")) {
    throw new TypeError("This picture is being explored already");
  }
}

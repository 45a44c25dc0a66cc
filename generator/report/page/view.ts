// The matrix on the screen. It is drawn incrementally, so that the page stays responsive, and it can be filtered.
import type { Action } from "legalgen/runtime";
import { byId } from "./dom.js";
import { type Block, blockOf, headOf } from "./grid.js";
import { setTabStop } from "./keys.js";
import type { PageSubtarget } from "./subtarget.js";

export interface Filter {
  /** An opcode is shown if its name contains any of these words. */
  readonly words: readonly string[];
  /** An opcode is shown if it has any of these actions. */
  readonly actions: ReadonlySet<Action>;
}

/** Drawing pauses after this many milliseconds, so that the page can handle keys and clicks. */
const SLICE_MS = 25;
const LEAST_INSPECTOR_WIDTH = 500;
/** Room for the matrix's padding and a scroll bar, in pixels. */
const MATRIX_MARGIN = 36;

/** Lets the browser handle pending events. It avoids timers, which background tabs throttle heavily. */
const pause = () =>
  new Promise((resume) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resume;
    port2.postMessage(undefined);
  });

export class MatrixView {
  readonly element = byId("matrix");
  private subtarget: PageSubtarget | undefined;
  private blocks: Block[] = [];
  private filter: Filter = { words: [], actions: new Set() };

  constructor() {
    window.addEventListener("resize", () => this.placeInspector());
  }

  /** Puts the inspector beside the matrix if all columns still fit, and else below it. */
  private placeInspector(): void {
    const last = this.element.querySelector<HTMLElement>(".head > :last-child");
    const room = last ? window.innerWidth - last.offsetLeft - last.offsetWidth - MATRIX_MARGIN : 0;
    const isBeside = room >= LEAST_INSPECTOR_WIDTH;
    document.body.classList.toggle("beside", isBeside);
    document.body.style.setProperty("--room", `${room}px`);
  }

  private admits({ opcode, actions: found }: Block): boolean {
    const { words, actions } = this.filter;
    const name = this.subtarget!.target.opcodes[opcode]!.signature.name.toLowerCase();
    return (
      (words.length === 0 || words.some((word) => name.includes(word))) &&
      (actions.size === 0 || [...actions].some((action) => found.has(action)))
    );
  }

  private keepTabStop(): void {
    const visible = '[role="rowgroup"]:not([hidden])';
    if (this.element.querySelector(`${visible} [tabindex]`)) return;
    const cell = this.element.querySelector<HTMLElement>(`${visible} [role="gridcell"]`);
    if (cell) setTabStop(this.element, cell);
  }

  setFilter(filter: Filter): void {
    this.filter = filter;
    for (const block of this.blocks) block.element.hidden = !this.admits(block);
    this.keepTabStop();
    if (this.element.ariaBusy === "true") return;
    const [shown, all] = [this.blocks.filter(({ element }) => !element.hidden).length, this.blocks.length];
    byId("count").textContent = `${shown < all ? `${shown} of ` : ""}${all} opcode${all === 1 ? "" : "s"}`;
    byId("nothing").hidden = shown > 0;
  }

  /** Draws a subtarget. The matrix keeps its old height until it is complete, so that the page does not jump. */
  async show(subtarget: PageSubtarget): Promise<void> {
    const blocks: Block[] = [];
    const scroller = byId("scroller");
    const { scrollTop, scrollLeft } = scroller;
    this.element.style.minHeight = `${this.element.offsetHeight}px`;
    [this.subtarget, this.blocks] = [subtarget, blocks];
    this.element.ariaBusy = "true";
    this.element.replaceChildren(headOf(subtarget));
    this.placeInspector();
    scroller.scrollTo(scrollLeft, scrollTop);
    let due = performance.now() + SLICE_MS;
    for (const opcode of subtarget.listed) {
      const block = blockOf(subtarget, opcode);
      block.element.hidden = !this.admits(block);
      blocks.push(block);
      this.element.append(block.element);
      if (performance.now() < due) continue;
      this.keepTabStop();
      await pause();
      if (this.blocks !== blocks) return;
      due = performance.now() + SLICE_MS;
    }
    this.element.style.minHeight = "";
    this.element.ariaBusy = "false";
    this.setFilter(this.filter);
  }
}

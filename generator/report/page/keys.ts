// Keyboard navigation in the matrix. As in a spreadsheet, the whole matrix is a single Tab stop.

const PAGE_ROWS = 15;

export const cellAround = (target: EventTarget | null): HTMLElement | undefined =>
  (target instanceof Element && target.closest<HTMLElement>('[role="gridcell"]')) || undefined;

/** The cell that a key moves to, or undefined if it is not a navigation key. */
export function cellAfter(
  matrix: HTMLElement,
  cell: HTMLElement,
  event: KeyboardEvent,
): HTMLElement | undefined {
  const rows = [...matrix.querySelectorAll('[role="rowgroup"]:not([hidden]) > [role="row"]')];
  const row = rows.indexOf(cell.parentElement!);
  const column = [...cell.parentElement!.children].indexOf(cell);
  const toEnds = event.ctrlKey || event.metaKey;
  const moves = new Map([
    ["ArrowLeft", [row, column - 1]],
    ["ArrowRight", [row, column + 1]],
    ["ArrowUp", [row - 1, column]],
    ["ArrowDown", [row + 1, column]],
    ["PageUp", [row - PAGE_ROWS, column]],
    ["PageDown", [row + PAGE_ROWS, column]],
    ["Home", toEnds ? [0, column] : [row, 0]],
    ["End", toEnds ? [Infinity, column] : [row, Infinity]],
  ]);
  const move = moves.get(event.key);
  if (!move || event.altKey) return undefined;
  const { children } = rows[Math.max(0, Math.min(move[0]!, rows.length - 1))]!;
  // The first child is the opcode's name.
  return children[Math.max(1, Math.min(move[1]!, children.length - 1))] as HTMLElement;
}

/** Makes this the cell that gets the focus when Tab enters the matrix. */
export function setTabStop(matrix: HTMLElement, cell: HTMLElement): void {
  const old = matrix.querySelector("[tabindex]");
  cell.tabIndex = 0;
  if (old !== cell) old?.removeAttribute("tabindex");
}

/** Browsers cannot lay out anything much taller, which a list of a million games would be. */
const TALLEST = 8_000_000;

export interface VirtualWindow {
  /** The height to give the scrolled content. */
  readonly height: number;
  readonly first: number;
  readonly count: number;
  /** Where the first row goes within the content. */
  readonly top: number;
}

/** How many pixels of the list one pixel of scrolling covers. */
export function scrollScale(rows: number, rowHeight: number, viewHeight: number): number {
  const full = rows * rowHeight;
  return full <= TALLEST ? 1 : (full - viewHeight) / (TALLEST - viewHeight);
}

/** The rows in view. One more on each side lets the keyboard focus move on and scroll the list. */
export function virtualWindow(
  rows: number,
  rowHeight: number,
  viewHeight: number,
  scrollTop: number,
): VirtualWindow {
  const height = Math.min(rows * rowHeight, TALLEST);
  const scrolled = Math.max(0, Math.min(scrollTop, height - viewHeight));
  const offset = scrolled * scrollScale(rows, rowHeight, viewHeight);
  const first = Math.max(0, Math.floor(offset / rowHeight) - 1);
  const count = Math.min(rows - first, Math.ceil(viewHeight / rowHeight) + 3);
  return { height, first, count, top: scrolled + first * rowHeight - offset };
}

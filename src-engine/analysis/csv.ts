export type Cell = string | number | undefined;

/** A spreadsheet would run a text that starts like this as a formula. */
const FORMULA = /^\s*[=+\-@]|^[\t\r]/;

function makeCell(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = FORMULA.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function makeCsv(rows: readonly (readonly Cell[])[]): string {
  return rows.map((row) => `${row.map(makeCell).join(',')}\r\n`).join('');
}

import Papa from 'papaparse';

export type Cell = string | number | undefined;

/** A spreadsheet would run a text that starts like this as a formula. */
const FORMULA = /^\s*[=+\-@]|^[\t\r]/;

export function makeCsv(rows: readonly (readonly Cell[])[]): string {
  return `${Papa.unparse(
    rows.map((row) => [...row]),
    { escapeFormulae: FORMULA },
  )}\r\n`;
}

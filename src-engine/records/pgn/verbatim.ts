/**
 * PGN has no escapes in comments. One with braces, or with text that would be read as a command,
 * ends in a command of ours instead. Its braces become round brackets, and the command says which:
 * `a {b} (c)` is written `a (b) (c) [%verbatim 1,2]`. Other programs show it almost unchanged.
 */
const MARK = /\s?\[%verbatim(?:\s(\d+(?:,\d+)*))?\]$/;

export function needsVerbatim(text: string): boolean {
  return /[{}]|\[%verbatim/.test(text);
}

export function toVerbatim(text: string): string {
  const braces: number[] = [];
  let count = 0;
  const plain = text.replace(/[(){}]/g, (bracket) => {
    count++;
    if ('{}'.includes(bracket)) braces.push(count);
    return '({'.includes(bracket) ? '(' : ')';
  });
  return `${plain} [%verbatim${braces.length > 0 ? ` ${braces.join(',')}` : ''}]`;
}

/** Absent if the comment is an ordinary one. */
export function fromVerbatim(text: string): string | undefined {
  const mark = text.endsWith(']') ? MARK.exec(text) : null;
  if (!mark) return undefined;
  const braces = new Set(mark[1]?.split(',').map(Number));
  let count = 0;
  return text
    .slice(0, mark.index)
    .replace(/[()]/g, (bracket) => (braces.has(++count) ? '{}'['()'.indexOf(bracket)] : bracket));
}

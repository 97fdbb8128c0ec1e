/** Distinct on both themes, on every board and to colour-blind eyes, and dark enough for white text. */
const ENGINE_COLOURS = [
  '#1f73d0',
  '#c9500a',
  '#9248c9',
  '#0a8273',
  '#c9307e',
  '#6f7a00',
  '#5b6b8c',
  '#9a5b3c',
];

export function freeColour(used: readonly string[]): string {
  return (
    ENGINE_COLOURS.find((colour) => !used.includes(colour)) ??
    ENGINE_COLOURS[used.length % ENGINE_COLOURS.length]
  );
}

/** A short mark for each name, to go wherever there is only room for a colour. */
export function initialsOf(names: readonly string[]): string[] {
  const letters = names.map((name) => ([...name.trim()][0] ?? '?').toUpperCase());
  return letters.map((letter, index) => {
    const earlier = letters.slice(0, index).filter((other) => other === letter).length;
    return earlier > 0 ? `${letter}${earlier + 1}` : letter;
  });
}

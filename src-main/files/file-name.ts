/** A title as a name that every system accepts. */
export function fileNameOf(title: string, extension: string): string {
  return `${title.replace(/[\\/:*?"<>|\p{Cc}]/gu, ' ').trim()}.${extension}`;
}

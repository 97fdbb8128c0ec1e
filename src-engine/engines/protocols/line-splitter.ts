import { StringDecoder } from 'node:string_decoder';

/** The longest real lines are option lists of a few thousand characters. */
export const MAX_LINE_LENGTH = 64 * 1024;

/** Cuts a byte stream into lines, and never holds more than one line's worth. */
export class LineSplitter {
  private readonly decoder = new StringDecoder();
  private pending = '';

  constructor(
    private readonly onLine: (line: string) => void,
    private readonly onOverflow: (start: string) => void,
  ) {}

  push(chunk: Buffer): void {
    const lines = (this.pending + this.decoder.write(chunk)).split(/[\r\n]/);
    this.pending = lines.pop() ?? '';
    for (const line of lines) this.emit(line);
    if (this.pending.length > MAX_LINE_LENGTH) this.flush();
  }

  flush(): void {
    const line = this.pending;
    this.pending = '';
    this.emit(line);
  }

  private emit(line: string): void {
    if (line.length > MAX_LINE_LENGTH) this.onOverflow(line.slice(0, 80));
    else this.onLine(line.trim());
  }
}

import { localized } from './language.js';

const BAR_CELLS = 24;
const REDRAW_MS = 80;
const CLEAR_LINE = '\r\x1b[K';

/** A bar on standard error, if that is a terminal. Everything else is written through it, so that the two never mix. */
export class ProgressBar {
  private readonly started = Date.now();
  private done = 0;
  private drawnAt = 0;

  constructor(private readonly total: number) {}

  /** `files` may be a fraction, for a page of a file. */
  advance(files: number): void {
    this.done += files;
    if (Date.now() - this.drawnAt >= REDRAW_MS) this.draw();
  }

  write(stream: NodeJS.WriteStream, text: string): void {
    if (stream.isTTY) this.clear();
    stream.write(text);
  }

  clear(): void {
    if (this.drawnAt) process.stderr.write(CLEAR_LINE);
    this.drawnAt = 0;
  }

  private draw(): void {
    const { isTTY, columns } = process.stderr;
    if (!isTTY || process.env.TERM === 'dumb') return;
    this.drawnAt = Date.now();
    const share = Math.min(1, this.done / this.total);
    const bar = '#'.repeat(Math.round(share * BAR_CELLS)).padEnd(BAR_CELLS, '-');
    const seconds = Math.ceil(((this.drawnAt - this.started) * (1 - share)) / share / 1000);
    const files =
      this.total > 1 ? `  ${Math.floor(this.done + 1e-6)}/${this.total} ${localized('files', '个文件')}` : '';
    const line = `[${bar}] ${Math.round(share * 100)}%${files}${share > 0 ? localized(`  ${seconds} s left`, `  还需 ${seconds} 秒`) : ''}`;
    process.stderr.write(CLEAR_LINE + line.slice(0, (columns || 80) - 1));
  }
}

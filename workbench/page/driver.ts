import type { Controls } from "../controls";
import type { Host } from "../host";
import { areaOn } from "../model/places";
import type { Grid } from "./grid";

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

/** What a script needs to drive a grid that is only a canvas. Addresses are on the active sheet. */
export class Driver {
  constructor(
    readonly controls: Controls,
    private readonly host: Host,
    private readonly grid: Grid,
  ) {}

  /** Resolves once the host is idle and the page shows its state. */
  async settle(): Promise<void> {
    await nextFrame();
    await this.host.settle();
    for (let frame = 0; frame < 2; frame++) await nextFrame();
  }

  /** The middle of a cell in the window, after scrolling to it if need be. For "B:B" or "3:3", that of the heading. */
  async pointOf(address: string): Promise<{ x: number; y: number }> {
    const { book } = this.host;
    const { top: row, left: column } = areaOn(book, book.active, address);
    this.grid.reveal(row, column);
    await this.settle();
    const { left, top, width, height } = this.grid.cellFrame({ top: row, bottom: row, left: column, right: column });
    const { x, y, zoom } = this.grid.scroll();
    const { frozen } = book.active;
    const canvas = this.grid.canvas.getBoundingClientRect();
    return {
      x: canvas.x + (/^\d+:/.test(address) ? 10 : zoom * (left + width / 2 - (column < frozen.columns ? 0 : x))),
      y: canvas.y + (/^[A-Z]+:/.test(address) ? 10 : zoom * (top + height / 2 - (row < frozen.rows ? 0 : y))),
    };
  }

  async shownText(address: string): Promise<string> {
    await this.pointOf(address);
    const { top, left } = areaOn(this.host.book, this.host.book.active, address);
    return this.grid.shownText(top, left);
  }
}

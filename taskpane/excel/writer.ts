import type { Block, Patch } from "../../src/workbook/plan/patch";
import { rangeAt } from "./ranges";
import type { Tools } from "./session";
import { addChart, addPicture, measure } from "./write-drawings";
import { writeFormats } from "./write-formats";

/** Excel on the web refuses a request over 5 MB. Escaping makes one up to half as large again as its contents. */
const BYTES_PER_SYNC = 600_000;
const BYTES_PER_RANGE = 700;

/** Syncs whenever enough is queued. */
class Batches {
  private bytes = 0;

  constructor(private readonly context: Excel.RequestContext) {}

  async room(bytes: number): Promise<void> {
    if (this.bytes > 0 && this.bytes + bytes > BYTES_PER_SYNC) await this.flush();
    this.bytes += bytes;
  }

  async flush(): Promise<void> {
    this.bytes = 0;
    await this.context.sync();
  }
}

/** A block in runs of rows that each fit in a sync. */
function* sliced({ box, entries, formats }: Block): Generator<Block & { bytes: number }> {
  let [start, bytes] = [0, 0];
  for (let end = 1; end <= entries.length; end++) {
    bytes += JSON.stringify([entries[end - 1], formats[end - 1]]).length;
    if (bytes < BYTES_PER_SYNC / 2 && end < entries.length) continue;
    const rows = { top: box.top + start, bottom: box.top + end - 1 };
    yield { box: { ...box, ...rows }, entries: entries.slice(start, end), formats: formats.slice(start, end), bytes };
    [start, bytes] = [end, 0];
  }
}

function formatBytes({ styles, validations, highlights, merges, sizes }: Patch): number {
  const spreads = [...styles, ...validations, ...sizes.rows];
  const ranges = spreads.reduce((sum, { boxes }) => sum + 3 + boxes.length / 4, highlights.length + merges.length);
  return BYTES_PER_RANGE * ranges;
}

/** The one writer of workbook data. The sheets exist, and the patches' cells are empty. It syncs as it goes, but not after the last drawing. */
export async function writePatches(
  context: Excel.RequestContext,
  patches: readonly Patch[],
  { progress, rasterize }: Tools,
): Promise<void> {
  const batches = new Batches(context);
  const targets = patches.map((patch) => ({ patch, sheet: context.workbook.worksheets.getItem(patch.name) }));
  for (const [index, { patch, sheet }] of targets.entries()) {
    progress(`Writing ${patch.name}`, (index + 1) / (targets.length + 2));
    for (const { box, entries, formats, bytes } of patch.blocks.flatMap((block) => [...sliced(block)])) {
      await batches.room(bytes);
      const range = rangeAt(sheet, box);
      // In this order, as a formula in a cell formatted as text would stay text.
      range.formulas = entries;
      range.numberFormat = formats;
    }
    await batches.room(formatBytes(patch));
    writeFormats(sheet, patch);
  }

  const charts = targets.flatMap(({ patch, sheet }) =>
    patch.charts.map((chart) => ({ sheet, chart, cell: measure(sheet, chart) })),
  );
  const pictures = targets.flatMap(({ patch, sheet }) =>
    patch.pictures.map((picture) => ({ sheet, picture, cell: measure(sheet, picture) })),
  );
  await batches.flush();
  progress("Drawing the charts", (targets.length + 1) / (targets.length + 2));
  for (const { sheet, chart, cell } of charts) {
    await batches.room(BYTES_PER_RANGE * (10 + chart.colors.length));
    addChart(sheet, chart, cell);
  }
  for (const { sheet, picture, cell } of pictures) {
    const png = await rasterize(picture.svg);
    await batches.room(png.length);
    addPicture(sheet, picture, png, cell);
  }
}

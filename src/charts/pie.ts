import { arc, pie, type PieArcDatum } from "d3-shape";
import { formatShare, isDrawable, leftOutNote, mergeSmallest, totalOf, undrawableNote } from "./flows";
import { framed, type Box } from "./frame";
import { ROW_HEIGHT, swatch, SWATCH_WIDTH, table, type Row } from "./legend";
import { element, rounded, text, tooltip } from "./svg";
import { textWidth } from "./text";
import { inkOn, type Theme } from "./theme";
import type { Flow, PieChart } from "./types";

const GAP = 16;
const ROOMY_ROW_HEIGHT = 20;

/** A pie with a legend of shares. Zero and negative slices are left out; a note names the negative ones. */
export function pieSvg(chart: PieChart): string {
  const known = chart.slices.filter((slice) => isDrawable(slice.value));
  const slices = known.filter((slice) => slice.value > 0);
  const negative = known.filter((slice) => slice.value < 0).map((slice) => slice.label);
  const total = totalOf(slices);
  return framed(chart, {
    kind: "Pie chart",
    description: slices.map((slice) => `${slice.label}: ${formatShare(slice.value / total)}.`).join(" "),
    notes: [...leftOutNote("negative", negative), ...undrawableNote(chart.slices)],
    draw: slices.length > 0 ? (box, theme) => drawPie(slices, box, theme) : undefined,
  });
}

function drawPie(all: readonly Flow[], box: Box, theme: Theme): string {
  const beside = box.width > 1.25 * box.height;
  const legendRoom = beside ? box.height : 0.62 * box.height;
  const slices = mergeSmallest(all, legendRoom / ROW_HEIGHT);
  const total = totalOf(slices);
  const rowOf = (slice: Flow): Row => ({ name: slice.label, share: formatShare(slice.value / total) });

  const columns = table(slices.map(rowOf), (beside ? 0.56 : 1) * box.width - SWATCH_WIDTH, theme);
  const pitch = Math.max(ROW_HEIGHT, Math.min(ROOMY_ROW_HEIGHT, (beside ? 1 : 0.42) * (box.height / slices.length)));
  const legend = { width: columns.width + SWATCH_WIDTH, height: pitch * slices.length };
  const size = beside
    ? Math.min(box.height, box.width - legend.width - GAP)
    : Math.min(box.width, box.height - legend.height - GAP / 2);

  const spareWidth = box.width - size - legend.width;
  const gap = beside ? Math.min(2 * GAP, spareWidth) : GAP / 2;
  const left = box.x + (beside ? spareWidth - gap : box.width - size) / 2;
  const top = box.y + (box.height - size - (beside ? 0 : gap + legend.height)) / 2;
  const legendX = beside ? left + size + gap : box.x + (box.width - legend.width) / 2;
  const legendY = beside ? box.y + (box.height - legend.height) / 2 : top + size + gap;

  const rows = slices.map((slice, index) => {
    const y = legendY + (index + 0.5) * pitch;
    return swatch(slice.color, legendX, y, theme) + columns.draw(rowOf(slice), legendX + SWATCH_WIDTH, y);
  });
  return drawDisc(slices, left + size / 2, top + size / 2, size / 2, theme) + rows.join("");
}

function drawDisc(slices: readonly Flow[], x: number, y: number, radius: number, theme: Theme): string {
  const total = totalOf(slices);
  const wedges = pie<Flow>()
    .sortValues(null)
    .value((slice) => slice.value / total)([...slices]);
  const outline = arc<PieArcDatum<Flow>>().innerRadius(0).outerRadius(radius);
  const labelRadius = slices.length > 1 ? 0.66 * radius : 0;
  const labelCircle = arc<PieArcDatum<Flow>>().innerRadius(labelRadius).outerRadius(labelRadius);

  const paths = wedges.map((wedge) => {
    const d = outline(wedge)?.replace(/-?\d+\.\d+(e-\d+)?/g, (number) => String(rounded(Number(number))));
    // A parting line would paint over a sliver.
    const stroke = wedge.value > 0.005 ? theme.background : undefined;
    const attributes = { d, fill: wedge.data.color, stroke, "stroke-linejoin": "round" };
    return element("path", attributes, tooltip(`${wedge.data.label}: ${formatShare(wedge.value)}`));
  });
  const labels = wedges.map((wedge) => {
    const share = formatShare(wedge.value);
    const style = { ...theme.label, bold: true, anchor: "middle", color: inkOn(wedge.data.color) } as const;
    const halfAngle = Math.min(Math.PI * wedge.value, Math.PI / 2);
    const room = 2 * radius * Math.min(0.34, 0.66 * Math.sin(halfAngle));
    if (room < Math.hypot(textWidth(share, style), style.size)) return "";
    const [dx, dy] = labelCircle.centroid(wedge);
    return text(share, x + dx, y + dy, style);
  });
  return element("g", { transform: `translate(${rounded(x)} ${rounded(y)})` }, ...paths) + labels.join("");
}

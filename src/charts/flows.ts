import { formatPercent } from "../units/format";
import type { Flow } from "./types";

const MERGED_COLOR = "#858585";

/** False too for a number so large that a sum or an axis would overflow. */
export function isDrawable(value: number): boolean {
  return Number.isFinite(value) && Math.abs(value) < 1e300;
}

export function totalOf(flows: readonly Flow[]): number {
  return flows.reduce((sum, flow) => sum + flow.value, 0);
}

export function formatShare(share: number): string {
  return share < 0.0005 ? "<0.1%" : formatPercent(share);
}

/** At most `limit` flows, in their order, with the smallest merged into a last one. */
export function mergeSmallest(flows: readonly Flow[], limit: number): readonly Flow[] {
  const keep = Math.max(1, Math.floor(limit)) - 1;
  if (flows.length <= keep + 1) return flows;
  const ranked = flows.map((flow, index) => ({ flow, index })).sort((a, b) => b.flow.value - a.flow.value);
  const kept = ranked.slice(0, keep).sort((a, b) => a.index - b.index);
  const rest = ranked.slice(keep).map(({ flow }) => flow);
  const label = `${rest.length} ${keep > 0 ? "smaller " : ""}areas`;
  return [...kept.map(({ flow }) => flow), { label, value: totalOf(rest), color: MERGED_COLOR }];
}

/** The footnote for what a chart leaves out, if there is any. */
export function leftOutNote(reason: string, labels: readonly string[]): string[] {
  return labels.length > 0 ? [`Not shown (${reason}): ${labels.join(", ")}`] : [];
}

export function undrawableNote(flows: readonly Flow[]): string[] {
  const labels = flows.filter((flow) => !isDrawable(flow.value)).map((flow) => flow.label);
  return leftOutNote("no value", labels);
}

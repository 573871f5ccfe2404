import type { Flow } from "./types";

/** The flows of one side, and the height that each one's label needs. */
export interface Side {
  readonly flows: readonly Flow[];
  readonly labelHeight: number;
}

/** `inner` and `outer` are the heights of its middle at the furnace and at its label. */
export interface Band {
  readonly flow: Flow;
  readonly thickness: number;
  readonly inner: number;
  readonly outer: number;
}

const BAND_GAP = 3;
const ROOMY_GAP = 14;
const THICKEST_TRUNK = 0.72;

/** How many labels fit in `height` and still leave the bands some thickness. */
export function capacity(height: number, labelHeight: number): number {
  return Math.floor((0.92 * height) / labelHeight);
}

function slotHeight(thickness: number, side: Side): number {
  return Math.max(thickness + BAND_GAP, side.labelHeight);
}

function heightNeeded(side: Side, total: number, trunk: number): number {
  return side.flows.reduce((sum, flow) => sum + slotHeight((flow.value / total) * trunk, side), 0);
}

/** The greatest thickness for `total` at which every band, or its label if that is taller, has a slot of its own. */
export function trunkThickness(sides: readonly Side[], total: number, height: number): number {
  let [fits, tooThick] = [0, THICKEST_TRUNK * height];
  while (tooThick - fits > 0.01) {
    const trunk = (fits + tooThick) / 2;
    if (sides.every((side) => heightNeeded(side, total, trunk) <= height)) fits = trunk;
    else tooThick = trunk;
  }
  return fits;
}

/** Bands that lie edge to edge at the furnace and fan out to their slots, about the height `middle`. */
export function fanOut(side: Side, total: number, trunk: number, middle: number, height: number): Band[] {
  const needed = heightNeeded(side, total, trunk);
  const spacing = Math.min(ROOMY_GAP, (height - needed) / Math.max(1, side.flows.length));
  let innerEdge = middle - trunk / 2;
  let outerEdge = middle - (needed + spacing * (side.flows.length - 1)) / 2;
  return side.flows.map((flow) => {
    const thickness = (flow.value / total) * trunk;
    const slot = slotHeight(thickness, side);
    const band = { flow, thickness, inner: innerEdge + thickness / 2, outer: outerEdge + slot / 2 };
    innerEdge += thickness;
    outerEdge += slot + spacing;
    return band;
  });
}

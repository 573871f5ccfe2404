import * as z from "zod";
import { drawingFrame, placed } from "../model/layout";
import { type Drawing, type Frame, requireUnprotected, type Sheet } from "../model/workbook";
import { type Members, property, type Property, readOnly } from "./object";
import { points } from "./schemas";

export function moveDrawing(sheet: Sheet, drawing: Drawing, frame: Frame): void {
  requireUnprotected(sheet);
  Object.assign(drawing, placed(sheet, frame));
}

function frameProperty(sheet: Sheet, drawing: Drawing, side: keyof Frame): Property {
  return property(
    points,
    () => drawingFrame(sheet, drawing)[side],
    (value) => {
      const frame = drawingFrame(sheet, drawing);
      const isScaled = drawing.settings.lockAspectRatio && (side === "width" || side === "height") && frame[side] > 0;
      const scale = isScaled ? value / frame[side] : 1;
      moveDrawing(sheet, drawing, {
        ...frame,
        width: frame.width * scale,
        height: frame.height * scale,
        [side]: value,
      });
    },
  );
}

/** What charts and pictures share. */
export function drawingMembers<T extends Drawing>(sheet: Sheet, siblings: T[], drawing: T): Members {
  const sides = ["left", "top", "width", "height"] as const;
  return {
    identity: { Id: drawing.id },
    exists: () => siblings.includes(drawing),
    properties: {
      id: readOnly(() => drawing.id),
      name: property(
        z.string().min(1).max(255),
        () => drawing.name,
        (name) => (drawing.name = name),
      ),
      ...Object.fromEntries(sides.map((side) => [side, frameProperty(sheet, drawing, side)])),
    },
    methods: {
      delete() {
        requireUnprotected(sheet);
        siblings.splice(siblings.indexOf(drawing), 1);
      },
    },
  };
}

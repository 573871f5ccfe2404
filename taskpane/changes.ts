import { useEffect, useState } from "preact/hooks";
import { watchWorkbook } from "./excel/results";

/** Excel can report a recalculation before the functions' results are in, so each is followed by a second look. */
const LOOK_AFTER_MS = [150, 1500];

/** A number that goes up whenever the workbook may have changed. */
export function useChanges(): number {
  const [changes, setChanges] = useState(0);
  useEffect(() => {
    let timers: number[] = [];
    function onChange(): void {
      timers.forEach(clearTimeout);
      timers = LOOK_AFTER_MS.map((delay) => window.setTimeout(() => setChanges((count) => count + 1), delay));
    }
    // Where Excel cannot be watched it cannot be read either, and Results says why.
    watchWorkbook(onChange).catch(() => undefined);
  }, []);
  return changes;
}

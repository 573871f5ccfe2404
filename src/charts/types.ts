/** One labelled amount with its colour, as "#rrggbb". */
export interface Flow {
  readonly label: string;
  readonly value: number;
  readonly color: string;
}

export interface Series {
  readonly name: string;
  readonly values: readonly number[];
  readonly color: string;
}

export interface ChartFrame {
  /** In pixels. */
  readonly width: number;
  readonly height: number;
  readonly title?: string;
  /** Light by default. */
  readonly theme?: "light" | "dark";
}

export interface PieChart extends ChartFrame {
  readonly slices: readonly Flow[];
}

export interface BarChart extends ChartFrame {
  readonly categories: readonly string[];
  readonly series: readonly Series[];
  readonly unit: string;
}

/** Inflows meet in the furnace and leave as outflows. A negative flow is drawn on the other side. */
export interface SankeyChart extends ChartFrame {
  readonly inflows: readonly Flow[];
  readonly outflows: readonly Flow[];
  readonly unit: string;
}

import { interpolate } from "../solve";
import { SQUARE_INCHES_PER_SQUARE_FOOT } from "../units/constants";
import { radiantFlux } from "./radiation";

/** Percent as a polynomial in r (smaller side ÷ wall thickness), for r below 1 and from 1 to 6. */
interface Curve {
  readonly deep: readonly number[];
  readonly shallow: readonly number[];
}

// MEASUR's fits to the view factor chart of PHAST 3.0.
const ROUND: Curve = {
  deep: [1.1, 92.857143, -57.589286, 15.625],
  shallow: [29.5, 26.841667, -4.3541667, -0.08333333, 0.10416667, -0.008333333],
};
const BY_SIDE_RATIO: readonly (readonly [number, Curve])[] = [
  [
    1,
    {
      deep: [3.5, 89.583333, -50, 10.416667],
      shallow: [24, 39.391667, -11.604167, 1.8541667, -0.14583333, 0.004166667],
    },
  ],
  [
    2,
    {
      deep: [2.7, 112.678571, -70.982143, 15.625],
      shallow: [35.5, 29.458333, -4.5208333, -0.6875, 0.27083333, -0.020833333],
    },
  ],
  [10, { deep: [13, 123.75, -100, 31.25], shallow: [27, 64.566667, -29.916667, 7.1458333, -0.83333333, 0.0375] }],
];
const FITTED_FROM = 0.1;
const FITTED_TO = 6;

function onCurve(curve: Curve, ratio: number): number {
  if (ratio < FITTED_FROM) return (onCurve(curve, FITTED_FROM) * ratio) / FITTED_FROM;
  // Beyond the chart the factor approaches 1, at the rate that ray tracing of a re-radiating tunnel gives.
  if (ratio > FITTED_TO) return 1 - (1 - onCurve(curve, FITTED_TO)) * (FITTED_TO / ratio) ** 0.9;
  return (ratio < 1 ? curve.deep : curve.shallow).reduceRight((sum, term) => sum * ratio + term, 0) / 100;
}

interface Aperture {
  wallThickness: number; // in
  width: number; // in
  /** Without one, or at 0, the opening is round, and `width` across. */
  height: number | undefined;
}

/** The share of the furnace's radiation that gets through an opening in a thick wall. */
export function viewFactor({ wallThickness, width, height }: Aperture): number {
  if (wallThickness === 0) return 1;
  if (!height) return onCurve(ROUND, width / wallThickness);
  const smaller = Math.min(width, height);
  if (smaller === 0) return 0;
  const factors = BY_SIDE_RATIO.map(([sides, curve]) => [sides, onCurve(curve, smaller / wallThickness)] as const);
  return interpolate(factors, Math.max(width, height) / smaller);
}

interface Opening extends Aperture {
  insideTemp: number; // °F
  ambientTemp: number; // °F
  timeOpen: number;
  count: number;
  viewFactor: number | undefined;
}

/** Radiation through openings, Btu/h (PHASTEx, opening losses). */
export function openingLoss(opening: Opening, emissivity: number): number {
  const { width, height, count, timeOpen, insideTemp, ambientTemp } = opening;
  const area = (height ? width * height : (Math.PI * width ** 2) / 4) / SQUARE_INCHES_PER_SQUARE_FOOT;
  const view = opening.viewFactor ?? viewFactor(opening);
  return count * timeOpen * view * area * radiantFlux(emissivity, insideTemp, ambientTemp);
}

interface Motor {
  volts: number;
  amps: number;
  phases: number;
  powerFactor: number;
  operatingTime: number;
}

/** Mean electric power, kW (PHASTEx, power use). */
export function motorPower({ volts, amps, phases, powerFactor, operatingTime }: Motor): number {
  return (Math.sqrt(phases) * volts * amps * powerFactor * operatingTime) / 1000;
}

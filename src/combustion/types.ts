export interface AirSupply {
  /** lb of water per lb of dry air. */
  airMoisture: number;
  /** By dry volume. Only THERMO can take anything but air. */
  oxidantO2: number;
}

/** Temperatures are °F. */
export interface Firing extends AirSupply {
  flueTemp: number;
  excessAir: number;
  airTemp: number;
  fuelTemp: number;
  ambientTemp: number;
  ashTemp: number;
  /** As a share of the ash. */
  unburnedCarbon: number;
}

/** How one method burns one fuel. */
export interface Combustion {
  /** As a share of the higher heating value. */
  availableHeat(firing: Firing): number;
  flueO2(excessAir: number, air: AirSupply): number;
  excessAir(flueO2: number, air: AirSupply): number;
}

export interface FuelCombustion extends Combustion {
  /** Higher heating value: Btu/scf of a gas, Btu/lb otherwise. */
  readonly heatingValue: number;
  /** By volume for a gas, by weight otherwise. */
  readonly stoichAir: number;
}

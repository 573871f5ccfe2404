import fc from "fast-check";
import { PHAST } from "../../src";
import { loadMeasur } from "../support/measur";
import { between, expectClose, forAll } from "../support/numbers";

let measur;
beforeAll(async () => (measur = await loadMeasur()));

const RUNS = 1000;

/** Percentages that add up to 100, in the order given, from the span of each part. */
function analysis(spans) {
  const parts = Object.values(spans).map(([low, high]) => between(low, high));
  return fc.tuple(...parts).map((amounts) => {
    const total = amounts.reduce((sum, amount) => sum + amount);
    const percents = amounts.map((amount) => (100 * amount) / total);
    return { percents, range: Object.keys(spans).map((name, index) => [name, percents[index]]) };
  });
}

// In the order of MEASUR's arguments. No SO2 in a gas: MEASUR counts it a hundredfold.
// prettier-ignore
const gas = fc.oneof(
  analysis({ CH4: [20, 100], C2H6: [0, 15], N2: [0, 15], H2: [0, 60], C3H8: [0, 30], C4H10: [0, 10], H2O: [0, 3], CO: [0, 10], CO2: [0, 10], SO2: [0, 0], O2: [0, 2] }),
  analysis({ CH4: [0, 3], C2H6: [0, 0], N2: [45, 58], H2: [2, 15], C3H8: [0, 0], C4H10: [0, 0], H2O: [0, 3], CO: [22, 30], CO2: [3, 20], SO2: [0, 0], O2: [0, 1] }),
);
// prettier-ignore
const solid = analysis({ C: [40, 90], H: [1, 13], S: [0, 4], ash: [0, 15], O: [0, 30], moisture: [0, 30], N: [0, 2] });

const stack = { flue: between(600, 1800), excess: between(0, 0.6), air: between(40, 400) };
const site = { ambient: between(40, 90), fuelRise: between(-20, 20), moisture: between(0, 0.03) };
const reading = between(0.001, 0.18);

function withGas({ percents }, use) {
  const composition = new measur.GasCompositions("", ...percents);
  use(composition);
  composition.delete();
}

describe("a gaseous fuel", () => {
  test("AVAILABLEHEAT", () => {
    forAll(
      { fuel: gas, ...stack, ...site },
      ({ fuel, flue, excess, air, ambient, fuelRise, moisture }) =>
        withGas(fuel, (composition) =>
          expectClose(
            PHAST.AVAILABLEHEAT(flue, excess, air, fuel.range, "DOE", ambient + fuelRise, ambient, moisture),
            measur.gasFlueGasMaterialProcessHeatProperties(
              composition,
              flue,
              0,
              air,
              ambient + fuelRise,
              ambient,
              moisture,
              excess,
            ).availableHeat,
          ),
        ),
      RUNS,
    );
  });

  test("EXCESSAIR and FLUEO2", () => {
    forAll(
      { fuel: gas, reading, excess: between(0, 5) },
      ({ fuel, reading, excess }) =>
        withGas(fuel, (composition) => {
          expectClose(PHAST.EXCESSAIR(reading, fuel.range), composition.calculateExcessAir(reading));
          expectClose(PHAST.FLUEO2(excess, fuel.range), composition.calculateO2(excess));
        }),
      RUNS,
    );
  });

  test("HEATINGVALUE and STOICHAIR", () => {
    forAll(
      { fuel: gas },
      ({ fuel }) =>
        withGas(fuel, (composition) => {
          const { stoichAir } = measur.gasFlueGasMaterialProcessHeatProperties(
            composition,
            800,
            0.03,
            60,
            60,
            60,
            0,
            0,
          );
          expectClose(PHAST.HEATINGVALUE(fuel.range), composition.heatingValueVolume);
          expectClose(PHAST.STOICHAIR(fuel.range), stoichAir);
        }),
      RUNS,
    );
  });

  test("AIRHEATING", () => {
    const heater = {
      rate: between(0.5, 100),
      airFlow: between(10, 3e4),
      inlet: between(0, 150),
      hours: between(0, 8760),
    };
    // With a better exchanger, MEASUR can recover more heat than there is, which we refuse.
    const shares = { effectiveness: between(0.05, 0.55), efficiency: between(0.5, 1) };
    forAll(
      { fuel: gas, ...stack, ...heater, ...shares },
      (x) =>
        withGas(x.fuel, (composition) => {
          const theirs = measur.airHeatingUsingExhaustWithGasComposition(
            composition,
            x.flue,
            x.excess,
            x.rate,
            x.airFlow,
            x.inlet,
            x.efficiency,
            x.effectiveness,
            x.hours,
          );
          const ours = PHAST.AIRHEATING(
            1e6 * x.rate,
            x.flue,
            x.excess,
            x.airFlow,
            x.inlet,
            x.effectiveness,
            x.efficiency,
            x.hours,
            x.fuel.range,
          );
          ["hxColdAir", "hxOutletExhaust", "energySavings", "heatCapacityFlue", "heatCapacityAir"].forEach(
            (name, row) => expectClose(ours[row][1], theirs[name]),
          );
        }),
      RUNS,
    );
  });
});

// MEASUR's stoichiometric air for these is a placeholder, so STOICHAIR and AIRHEATING cannot be compared.
describe("a solid or liquid fuel", () => {
  test("AVAILABLEHEAT", () => {
    forAll(
      { fuel: solid, ...stack, ...site, ash: between(60, 1500), unburned: between(0, 0.2) },
      (x) => {
        const fuelTemp = x.ambient + x.fuelRise;
        expectClose(
          PHAST.AVAILABLEHEAT(
            x.flue,
            x.excess,
            x.air,
            x.fuel.range,
            "DOE",
            fuelTemp,
            x.ambient,
            x.moisture,
            x.ash,
            x.unburned,
          ),
          measur.solidLiquidFlueGasMaterialTotalHeatLoss(
            x.flue,
            100 * x.excess,
            x.air,
            fuelTemp,
            100 * x.moisture,
            x.ash,
            100 * x.unburned,
            ...x.fuel.percents,
            x.ambient,
          ),
        );
      },
      RUNS,
    );
  });

  test("EXCESSAIR, FLUEO2 and HEATINGVALUE", () => {
    forAll(
      { fuel: solid, reading, excess: between(0, 5), moisture: site.moisture },
      ({ fuel, reading, excess, moisture }) => {
        const theirs = [...fuel.percents, 100 * moisture];
        expectClose(
          PHAST.EXCESSAIR(reading, fuel.range, "DOE", moisture),
          measur.calculateExcessAirFromFlueGasO2(reading, ...theirs),
        );
        expectClose(PHAST.FLUEO2(excess, fuel.range, "DOE", moisture), measur.calculateFlueGasO2(excess, ...theirs));
        expectClose(PHAST.HEATINGVALUE(fuel.range), measur.calculateHeatingValueFuel(...fuel.percents));
      },
      RUNS,
    );
  });
});

describe("the PHASTEx correlation", () => {
  test("AVAILABLEHEAT and EXHAUSTLOSS", () => {
    forAll(
      { ...stack, input: between(1, 1e8) },
      ({ flue, excess, air, input }) => {
        const theirs = measur.energyInputExhaustGasHeatLossCalculate(100 * excess, air, flue, input);
        const [available, delivered, loss] = PHAST.EXHAUSTLOSS(input, flue, excess, air).map((row) => row[1]);
        expectClose(PHAST.AVAILABLEHEAT(flue, excess, air), theirs.available_heat / 100);
        expectClose(available, theirs.available_heat / 100);
        expectClose(delivered, theirs.heat_delivered);
        expectClose(loss, theirs.exhaust_gas_losses);
      },
      RUNS,
    );
  });

  test("EXCESSAIR, and FLUEO2 as its inverse", () => {
    forAll(
      { reading },
      ({ reading }) => {
        const { excessAir } = measur.calculateO2Enrichment(21, 100, 1800, 1800, 100 * reading, 1, 80, 80, 10);
        expectClose(PHAST.EXCESSAIR(reading), excessAir);
        expectClose(PHAST.FLUEO2(excessAir), reading);
      },
      RUNS,
    );
  });
});

import fc from "fast-check";
import { PHAST } from "../../src";
import { loadMeasur } from "../support/measur";
import { between, expectClose, expectWithin, forAll } from "../support/numbers";

let measur;
beforeAll(async () => (measur = await loadMeasur()));

/** MEASUR has its own Stefan-Boltzmann constant and its own offset to absolute temperature. */
const OTHER_CONSTANTS = 0.001;
const share = between(0, 1);
const stream = { flow: between(0, 5e4), inlet: between(40, 300), outlet: between(300, 2400), k: between(0.5, 1.5) };
const reaction = { reacted: share, heat: between(-500, 500), extra: between(0, 1e5) };
const reactionType = (heat) => measur.ThermicReactionType[heat > 0 ? "ENDOTHERMIC" : "EXOTHERMIC"];

// MEASUR leaves out the latent heat of water removed below 212 °F and melts molten feed again, so neither is tried.
// prettier-ignore
test("SOLIDCHARGE", () => {
  const solid = { c: between(0.03, 0.5), latent: between(10, 400), cMolten: between(0.03, 0.5), melts: between(400, 3000) };
  const water = { wet: between(0, 0.5), kept: share, vapor: between(212, 1000) };
  forAll({ ...stream, ...reaction, ...solid, ...water, melted: share }, (x) => {
    const left = x.wet * x.kept;
    expectClose(
      PHAST.SOLIDCHARGE(x.flow, x.inlet, x.outlet, x.c, x.wet, left, x.vapor, x.reacted, x.heat, x.extra, x.melted, x.melts, x.latent, x.cMolten),
      measur.solidLoadChargeMaterialTotalHeatRequired(reactionType(x.heat), x.c, x.latent, x.cMolten, x.melts, x.flow, 100 * x.wet, 100 * left, x.inlet, x.outlet, x.vapor, 100 * x.melted, 100 * x.reacted, Math.abs(x.heat), x.extra),
    );
  }, 1000);
});

// prettier-ignore
test("LIQUIDCHARGE", () => {
  const liquid = { c: between(0.1, 1.1), latent: between(50, 1000), cVapor: between(0.05, 0.7), boils: between(300, 2000) };
  forAll({ ...stream, ...reaction, ...liquid, vaporized: share }, (x) =>
    expectClose(
      PHAST.LIQUIDCHARGE(x.flow, x.inlet, x.outlet, x.c, x.reacted, x.heat, x.extra, x.vaporized, x.boils, x.latent, x.cVapor),
      measur.liquidLoadChargeMaterialTotalHeatRequired(reactionType(x.heat), x.c, x.boils, x.latent, x.cVapor, x.flow, x.inlet, x.outlet, 100 * x.vaporized, 100 * x.reacted, Math.abs(x.heat), x.extra),
    ), 1000);
});

// prettier-ignore
test("GASCHARGE", () => {
  forAll({ ...stream, ...reaction, c: between(0.1, 3.5), vapor: share, cVapor: between(0.2, 0.7) }, (x) =>
    expectClose(
      PHAST.GASCHARGE(x.flow, x.inlet, x.outlet, x.c, x.vapor, x.cVapor, x.reacted, x.heat, x.extra),
      measur.gasLoadChargeMaterialTotalHeatRequired(reactionType(x.heat), x.c, x.flow, 100 * x.vapor, x.inlet, x.outlet, x.cVapor, 100 * x.reacted, Math.abs(x.heat), x.extra),
    ), 1000);
});

test("FIXTURELOSS and SLAGLOSS", () => {
  forAll({ ...stream, c: between(0.03, 0.5) }, ({ flow, inlet, outlet, c, k }) => {
    expectClose(PHAST.FIXTURELOSS(flow, inlet, outlet, c, k), measur.fixtureTotalHeatLoss(c, flow, inlet, outlet, k));
    expectClose(
      PHAST.SLAGLOSS(flow, inlet, outlet, c, k),
      measur.slagOtherMaterialTotalHeatLoss(flow, inlet, outlet, c, k),
    );
  });
});

test("ATMOSPHERELOSS and GASCOOLINGLOSS", () => {
  forAll({ ...stream, c: between(0.01, 0.05) }, ({ flow, inlet, outlet, c, k }) => {
    expectClose(
      PHAST.ATMOSPHERELOSS(flow, inlet, outlet, c, k),
      measur.atmosphereTotalHeatLoss(flow, c, inlet, outlet, k),
    );
    expectClose(
      PHAST.GASCOOLINGLOSS(flow, inlet, outlet, c, k),
      measur.gasCoolingTotalHeatLoss(flow, inlet, outlet, c, k, 1),
    );
  });
});

test("WATERCOOLINGLOSS and LIQUIDCOOLINGLOSS", () => {
  const liquid = { inlet: between(35, 120), outlet: between(120, 210), c: between(0.3, 1), density: between(6, 12) };
  forAll({ ...stream, ...liquid }, ({ flow, inlet, outlet, c, density, k }) => {
    expectClose(
      PHAST.WATERCOOLINGLOSS(flow, inlet, outlet, k),
      measur.waterCoolingTotalHeatLoss(flow, inlet, outlet, k),
      1e-6,
    );
    expectClose(
      PHAST.LIQUIDCOOLINGLOSS(flow, inlet, outlet, c, density, k),
      measur.liquidCoolingTotalHeatLoss(flow, density, inlet, outlet, c, k),
    );
  });
});

test("WALLLOSS", () => {
  const wall = { area: between(1, 5000), ambient: between(32, 110), rise: between(1, 700), wind: between(0, 30) };
  forAll({ ...wall, emissivity: between(0.05, 1), shape: between(0.89, 1.79), k: stream.k }, (x) => {
    const surface = x.ambient + x.rise;
    const convection = measur.wallConvectiveHeatLoss(x.shape, x.wind, x.area, surface, x.ambient);
    const radiation = measur.wallRadiativeHeatLoss(x.emissivity, x.area, surface, x.ambient);
    const loss = (emissivity, k) => PHAST.WALLLOSS(x.area, surface, x.ambient, x.wind, emissivity, x.shape, k);
    expectClose(loss(1e-15, 1), convection);
    // The offsets differ by 0.33 °F, which near 500 °R is 0.2% of a difference of fourth powers.
    expectWithin(loss(x.emissivity, x.k), x.k * (convection + radiation), 0.0022 * x.k * radiation);
  });
});

test("OPENINGLOSS", () => {
  const opening = { width: between(1, 200), height: between(1, 200), open: share, view: between(0.05, 1) };
  forAll({ ...opening, inside: between(600, 3000), ambient: between(32, 110), emissivity: between(0.5, 1) }, (x) => {
    const loss = (height) =>
      PHAST.OPENINGLOSS(x.inside, x.ambient, 9, x.width, height, x.open, 1, x.emissivity, x.view);
    const rest = [x.ambient, x.inside, 100 * x.open, x.view];
    expectClose(
      loss(x.height),
      measur.openingTotalHeatLossQuad(x.emissivity, x.width, x.height, ...rest),
      OTHER_CONSTANTS,
    );
    expectClose(loss(null), measur.openingTotalHeatLossCircular(x.emissivity, x.width, ...rest), OTHER_CONSTANTS);
  });
});

test("VIEWFACTOR, where MEASUR's chart has values", () => {
  forAll(
    { thickness: between(2, 24), ratio: between(0.101, 5.999), sides: between(1, 15) },
    (x) => {
      const [short, long] = [x.thickness * x.ratio, x.thickness * x.ratio * x.sides];
      expectClose(PHAST.VIEWFACTOR(x.thickness, short), measur.calculateViewFactorCircular(x.thickness, short), 1e-6);
      expectClose(
        PHAST.VIEWFACTOR(x.thickness, long, short),
        measur.calculateViewFactorQuad(x.thickness, long, short),
        1e-6,
      );
    },
    1000,
  );
});

test("LEAKAGELOSS", () => {
  const gap = { pressure: between(0, 1), area: between(0, 20), cd: between(0.3, 1), gravity: between(0.5, 1.5) };
  forAll({ ...gap, gas: between(200, 2800), ambient: between(20, 110), k: stream.k }, (x) => {
    const args = [x.pressure, x.area, x.gas, x.ambient, x.cd, x.gravity, x.k];
    expectClose(PHAST.LEAKAGELOSS(...args), measur.leakageTotalHeatLoss(...args));
  });
});

test("MOTORPOWER", () => {
  const kilowatt = measur.auxiliaryCalculatePowerUsed(1, 1000, 1, 1, 100); // It answers in Btu/h.
  const motor = { volts: between(110, 4160), amps: between(0, 500), factor: between(0.3, 1), time: share };
  forAll({ ...motor, phases: fc.constantFrom(1, 3) }, ({ volts, amps, phases, factor, time }) =>
    expectClose(
      PHAST.MOTORPOWER(volts, amps, phases, factor, time),
      measur.auxiliaryCalculatePowerUsed(phases, volts, amps, factor, 100 * time) / kilowatt,
    ),
  );
});

test("ORIFICEFLOW", () => {
  const meter = { pipe: between(1, 24), beta: between(0.1, 0.8), drop: between(0, 30), cd: between(0.5, 1) };
  forAll({ ...meter, gravity: between(0.07, 2), temp: between(32, 600), psig: between(0, 100) }, (x) =>
    expectClose(
      PHAST.ORIFICEFLOW(x.beta * x.pipe, x.pipe, x.drop, x.gravity, x.temp, x.psig, x.cd),
      measur.flowCalculationsEnergyUse(x.gravity, x.beta * x.pipe, x.pipe, x.cd, 1000, x.temp, x.psig, x.drop, 1)
        .flowPerHour,
      OTHER_CONSTANTS,
    ),
  );
});

test("OFFGASLOSS", () => {
  const part = between(0, 0.33);
  forAll(
    { flow: between(0, 1e5), temp: between(200, 3200), CO: part, H2: part, other: part, dust: between(0, 0.01) },
    (x) =>
      expectClose(
        PHAST.OFFGASLOSS(x.flow, x.temp, x.CO, x.H2, x.other, x.dust),
        measur.exhaustGasEAFTotalHeatLoss(x.temp, 100 * x.CO, 100 * x.H2, 100 * x.other, x.flow, x.dust),
      ),
  );
});

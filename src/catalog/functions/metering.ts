import { refuse } from "../../errors";
import { ATMOSPHERIC_PRESSURE, orificeFlow, standardPerActual } from "../../losses/gas-flow";
import { motorPower } from "../../losses/motor";
import { offGasLoss } from "../../losses/off-gas";
import { STANDARD_TEMP } from "../../units/constants";
import { formatQuantity } from "../../units/format";
import { convert, UNIT } from "../../units/units";
import { amount, POSITIVE, share, temperature, UP_TO_ONE } from "../common";
import { define } from "../definition";
import { quantity, withDefault } from "../parameter";
import { specificGravity } from "./casing";

const actualFlow = amount("Actual flow", "actualGasFlow");
const gasTemp = temperature("Gas temperature");
const gaugePressure = withDefault(quantity("Gauge pressure", "gaugePressure", { above: -ATMOSPHERIC_PRESSURE }), 0);

export const MOTORPOWER = define({
  summary: "Mean electric power of a motor or other device.",
  parameters: {
    volts: amount("Supply voltage", "voltage"),
    amps: amount("Mean current", "current"),
    phases: withDefault(quantity("Phases", "number", { atLeast: 1, atMost: 3, whole: true }), 3),
    powerFactor: withDefault(quantity("Power factor", "number", UP_TO_ONE), 0.85),
    operatingTime: withDefault(share("Time running"), 1),
  },
  result: "power",
  calculate: motorPower,
  example: [460, 12],
});

export const STANDARDFLOW = define({
  summary: "A measured gas flow at standard conditions.",
  parameters: { actualFlow, temp: gasTemp, gaugePressure },
  result: "gasFlowPerMinute",
  calculate: (gas) => gas.actualFlow * standardPerActual(gas.temp, gas.gaugePressure),
  example: [1000, 300, 2],
});

export const ORIFICEFLOW = define({
  summary: "Gas flow through an orifice meter, from the pressure drop across it.",
  notes:
    "It takes the gas as incompressible, so it reads high once the drop is more than a few percent of the absolute pressure.",
  parameters: {
    orificeDiameter: quantity("Orifice diameter", "length", POSITIVE),
    pipeDiameter: quantity("Pipe inside diameter", "length", POSITIVE),
    pressureDrop: amount("Pressure drop", "draft"),
    specificGravity,
    gasTemp: withDefault(gasTemp, STANDARD_TEMP),
    gaugePressure,
    dischargeCoefficient: withDefault(quantity("Discharge coefficient", "number", UP_TO_ONE), 0.6),
  },
  result: "gasFlowPerHour",
  calculate(meter, system) {
    if (meter.orificeDiameter >= meter.pipeDiameter) {
      const [orifice, pipe] = [meter.orificeDiameter, meter.pipeDiameter].map((size) =>
        formatQuantity(size, "length", system),
      );
      refuse(`orificeDiameter is ${orifice}, but must be smaller than pipeDiameter (${pipe}).`);
    }
    if (convert(meter.pressureDrop, UNIT["in. w.c."], UNIT.psig) >= meter.gaugePressure + ATMOSPHERIC_PRESSURE)
      refuse(
        `pressureDrop is ${formatQuantity(meter.pressureDrop, "draft", system)}, more than the absolute pressure of the gas.`,
      );
    return orificeFlow(meter);
  },
  example: [2, 6, 4, 0.6, 60, 10],
});

export const OFFGASLOSS = define({
  summary: "Unburned fuel, heat and hot dust leaving an electric arc furnace in its off-gas.",
  parameters: {
    actualFlow,
    temp: gasTemp,
    CO: withDefault(share("Carbon monoxide", "By volume."), 0),
    H2: withDefault(share("Hydrogen", "By volume."), 0),
    combustibles: withDefault(share("Other combustibles", "By volume, counted as methane."), 0),
    dustLoading: withDefault(amount("Dust loading", "gasDensity"), 0),
  },
  result: "heatRate",
  calculate(gas, system) {
    const total = gas.CO + gas.H2 + gas.combustibles;
    if (total > 1 + 1e-9)
      refuse(`CO, H2 and combustibles add up to ${formatQuantity(total, "share", system)}, more than the whole gas.`);
    return offGasLoss(gas);
  },
  example: [8000, 2800, 0.1, 0.1, 0.05, 0.001],
});

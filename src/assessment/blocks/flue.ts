import { UP_TO_ONE } from "../../catalog/common";
import { HEATING_VALUE } from "../../catalog/fuel";
import { COMPONENT_NAMES, GAS_COMPONENTS, NATURAL_GAS, SOLID_COMPONENTS } from "../../data/fuels";
import { ALWAYS, fieldOf, numberField, textField, type Block, type Field } from "./block";
import type { Check, Condition } from "./condition";

/** The methods that calculate available heat, by the key of their rows. */
export const METHODS = { correlation: "PHASTEx correlation", doe: "DOE", thermo: "THERMO" } as const;
export type MethodKey = keyof typeof METHODS;
export const METHOD_KEYS = Object.keys(METHODS) as MethodKey[];

export const TYPED_VALUE = "Typed value";
export const BY_VOLUME = "Own analysis, by volume";
export const BY_WEIGHT = "Own analysis, by weight";
export const FROM_O2 = "Flue O2";
export const FROM_EXCESS_AIR = "Excess air";

function analysis(prefix: string, components: readonly (keyof typeof COMPONENT_NAMES)[]): Field[] {
  return components.map((name) =>
    numberField(
      `${prefix}.${name}`,
      COMPONENT_NAMES[name][0],
      "share",
      { atLeast: 0, atMost: 1 },
      { help: name.length < 6 && name !== "ash" ? name : "" },
    ),
  );
}

/** The functions read each row's label as its component. */
export const GAS_ANALYSIS = analysis("gas", GAS_COMPONENTS);
export const SOLID_ANALYSIS = analysis("solid", SOLID_COMPONENTS);
export const MEASURED_HHV = numberField("solid.HHV", "Higher heating value", HEATING_VALUE.kind, HEATING_VALUE.bounds, {
  fallback: { text: "estimated from the analysis" },
});

const is = (key: string, ...names: string[]): Condition => ({ key, is: "oneOf", names });
const CALCULATED: Condition = { key: "method", is: "noneOf", names: [TYPED_VALUE] };
const BY_CORRELATION = is("method", METHODS.correlation);

/** Arguments of AVAILABLEHEAT that the correlation has no place for. */
export const NEEDING_A_FUEL = ["fuelTemp", "ambientTemp", "airMoisture", "ashTemp", "unburnedCarbon"] as const;

function disagreement(method: MethodKey): Check[] {
  const apart: Condition = { key: `${method}.gap`, is: ">", limit: 0.02 };
  const gives = `${METHODS[method]} gives {${method}.availableHeat} available heat, not {availableHeat}; gross input would`;
  return [
    {
      when: [apart, { key: `${method}.availableHeat`, is: "<", other: "availableHeat" }],
      message: `${gives} be {${method}.change} higher.`,
    },
    {
      when: [apart, { key: `${method}.availableHeat`, is: ">", other: "availableHeat" }],
      message: `${gives} be {${method}.change} lower.`,
    },
  ];
}

/** The correlation holds for natural gas alone, so only these two are held against the chosen method. */
export const CROSS_CHECKS: readonly MethodKey[] = ["doe", "thermo"];

export const FLUE: Block = {
  label: "Flue gas",
  fields: [
    textField("method", "Available heat by", {
      choices: [...Object.values(METHODS), TYPED_VALUE],
      neededWhen: ALWAYS,
      help: "DOE matches MEASUR. Use THERMO for lean gases, wet fuels and oxygen.",
    }),
    numberField("typedAvailableHeat", "Typed available heat", "share", UP_TO_ONE, {
      neededWhen: [is("method", TYPED_VALUE)],
      help: `Used only with "${TYPED_VALUE}".`,
    }),
    textField("fuel", "Fuel", {
      list: "fuels",
      choices: [BY_VOLUME, BY_WEIGHT],
      neededWhen: [CALCULATED],
      help: "Your own analysis goes further down this sheet.",
    }),
    fieldOf("AVAILABLEHEAT", "flueTemp", {
      neededWhen: [CALCULATED],
      help: "As close to the furnace as you can measure it.",
    }),
    textField("airBasis", "Air is known from", { choices: [FROM_O2, FROM_EXCESS_AIR], neededWhen: [CALCULATED] }),
    fieldOf("EXCESSAIR", "flueO2", {
      neededWhen: [CALCULATED, is("airBasis", FROM_O2)],
      help: `Dry, as an analyzer reads it. Used only with "${FROM_O2}".`,
    }),
    fieldOf("AVAILABLEHEAT", "excessAir", {
      neededWhen: [CALCULATED, is("airBasis", FROM_EXCESS_AIR)],
      help: `Used only with "${FROM_EXCESS_AIR}".`,
    }),
    ...["airTemp", ...NEEDING_A_FUEL, "oxidantO2"].map((key) => fieldOf("AVAILABLEHEAT", key)),
    ...GAS_ANALYSIS,
    ...SOLID_ANALYSIS,
    MEASURED_HHV,
  ],
  checks: [
    ...CROSS_CHECKS.flatMap(disagreement),
    {
      when: [is("method", METHODS.doe, METHODS.correlation), { key: "thermo.availableHeat", is: "empty" }],
      message: "THERMO gives no result for these inputs, so doubt this one.",
    },
    { when: [CALCULATED, { key: "excessAirUsed", is: ">", limit: 3 }], message: "excess air is over 300%." },
    {
      when: [CALCULATED, { key: "flueTemp", is: "<", limit: 212, kind: "temperature" }],
      message: "it is below the boiling point of water; only THERMO counts condensation.",
    },
    {
      when: [CALCULATED, { key: "airMoisture", is: ">", limit: 0.05 }],
      message: "air moisture is over 5%. It is by weight, not relative humidity.",
    },
    {
      when: [is("method", METHODS.doe), { key: "fuelTemp", is: ">", other: "ambientTemp", plusDegrees: 20 }],
      message: "the fuel is preheated, and DOE overstates that gain for a gas. Use THERMO.",
    },
    {
      when: [BY_CORRELATION, { key: "fuel", is: "noneOf", names: [NATURAL_GAS.name] }],
      message: "the correlation ignores the fuel: it is for natural gas.",
    },
    {
      when: [BY_CORRELATION, { key: "ignoredInputs", is: ">", limit: 0 }],
      message: "the correlation ignores fuel, ambient and ash temperature, moisture and carbon.",
    },
  ],
};

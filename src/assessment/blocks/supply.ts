import { NOT_NEGATIVE, UP_TO_ONE } from "../../catalog/common";
import { ALWAYS, fieldOf, numberField, type Block, type Field } from "./block";
import type { Condition } from "./condition";

// The heat supply of furnaces that are not fuel-fired.

export const STEAM: Block = {
  label: "Steam system",
  fields: [
    numberField("systemEfficiency", "System efficiency", "share", UP_TO_ONE, {
      neededWhen: ALWAYS,
      help: "The share of the steam's heat that reaches the process.",
    }),
  ],
  checks: [],
};

const FIRED: Condition = { key: "burnerInput", is: ">", limit: 0 };
const FROM_EXHAUST: readonly Condition[] = [FIRED, { key: "burnerAvailableHeat", is: "empty" }];

export const ELECTRIC: Block = {
  label: "Heaters and burners",
  fields: [
    numberField("heaterEfficiency", "Electric heater efficiency", "share", UP_TO_ONE, { neededWhen: ALWAYS }),
    numberField("burnerInput", "Burner heat input", "heatRate", NOT_NEGATIVE, {
      fallback: { value: 0 },
      neededWhen: [{ key: "exhaustTemp", is: "given" }],
      help: "Leave it and the rows below empty if there are no burners.",
    }),
    fieldOf("EXHAUSTLOSS", "exhaustTemp", { neededWhen: FROM_EXHAUST }),
    fieldOf("EXHAUSTLOSS", "excessAir", { neededWhen: FROM_EXHAUST, help: "" }),
    fieldOf("EXHAUSTLOSS", "airTemp"),
    numberField("burnerAvailableHeat", "Typed available heat of the burners", "share", UP_TO_ONE, {
      fallback: { text: "from the three rows above" },
    }),
  ],
  checks: [
    {
      when: [{ key: "source.electricity", is: "<", limit: 0 }],
      message: "burners and reactions give more heat than the furnace needs.",
    },
  ],
};

function burned(rate: string, heatingValue: string, name: string): Field[] {
  return [
    numberField(rate, `${name} used`, "massFlow", NOT_NEGATIVE, { fallback: { value: 0 } }),
    numberField(heatingValue, `${name} heating value`, "heatPerMass", NOT_NEGATIVE, {
      neededWhen: [{ key: rate, is: ">", limit: 0 }],
    }),
  ];
}

export const ARC: Block = {
  label: "Energy inputs",
  fields: [
    numberField("electricityInput", "Electricity input", "power", NOT_NEGATIVE, {
      help: "Needed unless the off-gas is measured below; then it is only compared.",
    }),
    numberField("naturalGasInput", "Natural gas input", "heatRate", NOT_NEGATIVE, { fallback: { value: 0 } }),
    ...burned("coalRate", "coalHeatingValue", "Coal or carbon"),
    ...burned("electrodeRate", "electrodeHeatingValue", "Electrode"),
    numberField("otherFuelInput", "Other fuels input", "heatRate", NOT_NEGATIVE, { fallback: { value: 0 } }),
  ],
  checks: [
    {
      when: [
        { key: "offGasMeasured", is: "<=", limit: 0 },
        { key: "electricityEntered", is: "<=", limit: 0 },
      ],
      message: "enter the electricity input or the off-gas. Without one there is no gross input.",
    },
    {
      when: [{ key: "shortfall", is: ">", limit: 0 }],
      message: "they are less than the heat that the furnace needs, so some heat is not accounted for.",
    },
    {
      when: [
        { key: "electricityEntered", is: ">", limit: 0 },
        { key: "electricityEntered", is: "<", other: "source.electricity", times: 0.99 },
      ],
      message: "the electricity entered is less than the balance needs.",
    },
    {
      when: [{ key: "source.electricity", is: "<", limit: 0 }],
      message: "fuels alone give more heat than the furnace needs.",
    },
    {
      when: [
        { key: "chemicalHeat", is: ">", limit: 0 },
        { key: "offGasMeasured", is: ">=", other: "chemicalHeat" },
      ],
      message: "the off-gas carries away more than all the fuels bring in.",
    },
  ],
};

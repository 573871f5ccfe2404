import { SHORTFALL_LABEL } from "../../assessment/balance";
import { BURNER_SOURCES } from "../../assessment/supply/electric";
import { textConstant } from "../../catalog/formula";
import { NATURAL_GAS } from "../../data/fuels";
import { fromUS, toUS } from "../../units/kinds";
import { inputRows } from "../blocks/input-rows";
import type { Scope } from "../blocks/scope";
import { onceComplete } from "../blocks/status-rows";
import type { Row } from "../book";
import { areNumbers, INCOMPLETE, keptEmpty, NOT_KNOWN, orElse, times } from "../formulas";
import { section, sectionRow } from "../rows";
import { totalCell } from "../sheets/areas";
import { heatPerKilowatt, resultRow, type Subject } from "../subject";
import { SupplyRows, type SupplyParts } from "./rows";

// The heat supply of furnaces that are not fuel-fired.

function opening({ scenarios }: Subject, scope: Scope): Row[] {
  return [
    sectionRow("conditions", "Inputs"),
    ...inputRows(
      scope,
      scenarios.map(({ inputs }) => inputs),
    ),
    ...section("results", "Results"),
  ];
}

function naturalGasCo2(supply: SupplyRows): Row {
  return supply.fuelCo2("CO2 from the carbon of natural gas", textConstant(NATURAL_GAS.name));
}

/** A ratio has no value while there is no heat at all. */
function ratio(formula: string): string {
  return `IF(ISNUMBER([gross]),${orElse(formula, NOT_KNOWN)},${INCOMPLETE})`;
}

export function steamParts(subject: Subject, scope: Scope): SupplyParts {
  const supply = new SupplyRows(subject, scope);
  return {
    working: [...opening(subject, scope), supply.availableHeat("[systemEfficiency]"), ...supply.atEfficiency("steam")],
  };
}

export function electricParts(subject: Subject, scope: Scope): SupplyParts {
  const supply = new SupplyRows(subject, scope);
  const ifFired = (formula: string, otherwise: string): string => `IF(N([burnerInput])=0,${otherwise},${formula})`;
  const burnerHeat = keptEmpty("[burnerAvailableHeat]", scope.call("EXHAUSTLOSS", BURNER_SOURCES));
  return {
    working: [
      ...opening(subject, scope),
      resultRow(
        subject,
        { key: "burnerHeat", label: "Available heat of the burners", kind: "share" },
        onceComplete(scope, ifFired(burnerHeat, NOT_KNOWN)),
      ),
      ...supply.demand(),
      supply.loss("flue", ifFired("[burnerInput]*(1-[burnerHeat])", "0")),
      supply.loss("heater", "([net]-[source.fuel]+[loss.flue])*(1/[heaterEfficiency]-1)"),
      supply.gross("[net]+[loss.flue]+[loss.heater]-[exothermic]"),
      supply.source("electricity", "[gross]-[source.fuel]"),
      supply.source("fuel", "N([burnerInput])"),
      supply.availableHeat(ratio("[net]/([gross]+[exothermic])")),
      supply.inputPerNet("1/[heaterEfficiency]"),
      naturalGasCo2(supply),
    ],
    calls: ["burnerHeat"],
  };
}

export function arcParts(subject: Subject, scope: Scope): SupplyParts {
  const { system } = subject;
  const supply = new SupplyRows(subject, scope);
  const perBurned = fromUS(toUS(1, "massFlow", system) * toUS(1, "heatPerMass", system), "heatRate", system);
  const burned = (rate: string, heatingValue: string): string => times(`N([${rate}])*N([${heatingValue}])`, perBurned);
  const needed = "[net]-[exothermic]";
  const entered = `IF(AND([electricityEntered]>0,${areNumbers(["[net]", "[exothermic]"])}),[electricityEntered]+[chemicalHeat],${INCOMPLETE})`;
  return {
    working: [
      ...opening(subject, scope),
      supply.source("fuel", "N([naturalGasInput])"),
      supply.source("coal", burned("coalRate", "coalHeatingValue")),
      supply.source("electrodes", burned("electrodeRate", "electrodeHeatingValue")),
      supply.source("otherFuel", "N([otherFuelInput])"),
      supply.heat("chemicalHeat", "Chemical heat", "SUM([source.fuel..source.otherFuel])", { isTotal: true }),
      supply.heat("electricityEntered", "Electricity entered", times("N([electricityInput])", heatPerKilowatt(system))),
      supply.heat("offGasMeasured", "Off-gas measured", totalCell("offGas"), { isHidden: true }),
      ...supply.demand(),
      supply.loss("flue", `MAX(0,[gross]-(${needed}))`),
      supply.gross(`IF([offGasMeasured]>0,${needed}+[offGasMeasured],${entered})`),
      supply.source("electricity", "[gross]-[chemicalHeat]"),
      supply.heat("shortfall", SHORTFALL_LABEL, `MAX(0,${needed}-[gross])`),
      supply.availableHeat(ratio("1-[loss.flue]/[gross]")),
      supply.inputPerNet("1"),
      naturalGasCo2(supply),
    ],
  };
}

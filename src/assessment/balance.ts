import { attempt, PhastError } from "../errors";
import { BTU_PER_MMBTU } from "../units/constants";
import { toUS, type Kind } from "../units/kinds";
import { annualTotals } from "./annual";
import { TOTALS } from "./areas";
import { appliesTo } from "./blocks/block";
import { warningsOf } from "./blocks/condition";
import { BALANCE_CHECKS, BALANCE_LABEL, operationOf } from "./blocks/furnace";
import { ENERGY_SOURCES } from "./energy-sources";
import { areasOf, FURNACE_KINDS, type FurnaceKind } from "./furnace-kinds";
import { describeFaults, fieldsAtFault, withDefaults } from "./inputs";
import { itemTotals } from "./item-totals";
import type { Assessment, Scenario, Values } from "./model";
import { arcSupply, electricSupply } from "./supply/electric";
import { atEfficiency, firedSupply } from "./supply/fired";
import type { Demand, Supply } from "./supply/types";

/** A figure is unset where an input that it needs is missing or refused. It is never 0 in place of that. */
export type Figure = number | undefined;

export interface Line {
  readonly key: string;
  readonly label: string;
  /** Btu/h. */
  readonly value: Figure;
}

/** What a table of losses can give, as well as a whole assessment. Heat rates are Btu/h. */
export interface HeatBalance {
  readonly name: string;
  readonly areas: readonly Line[];
  readonly netHeat: Figure;
  readonly availableHeat: Figure;
  /** Flue, exhaust, heater or steam system: all that lies between gross input and net heat. */
  readonly losses: readonly Line[];
  readonly exothermicHeat: Figure;
  readonly grossHeat: Figure;
  /** What the gross input is made of, then any heat that an arc furnace's inputs leave unexplained. */
  readonly sources: readonly Line[];
}

export interface ScenarioBalance extends HeatBalance {
  /** Heat to the charge, as a share of gross input. */
  readonly efficiency: Figure;
  /** Btu/lb. */
  readonly energyPerProduct: Figure;
  /** MMBtu. */
  readonly annualEnergy: Figure;
  readonly annualCost: Figure;
  /** Tonnes. */
  readonly annualCo2: Figure;
  /** Btu/h, beside the balance. */
  readonly motorPower: Figure;
  /** Against the first scenario: each area, then the heat supply, then reactions. They add up to the fall in gross input. */
  readonly savings: readonly Line[];
  readonly paybackMonths: Figure;
  readonly warnings: readonly string[];
}

export const SHORTFALL_LABEL = "Heat not accounted for";
export const MONTHS_PER_YEAR = 12;

const SUPPLIES: Readonly<Record<FurnaceKind, (demand: Demand) => Supply>> = {
  fuel: firedSupply,
  steam: (demand) => atEfficiency(demand, Number(demand.inputs.systemEfficiency), "steam"),
  electric: electricSupply,
  arc: arcSupply,
};
const NO_SUPPLY: Supply = { gross: NaN, availableHeat: NaN, inputPerNet: NaN, losses: {}, sources: {} };

// Inside this folder NaN stands for a figure that cannot be worked out; it stops here.
function known(value: number | undefined): Figure {
  return value !== undefined && Number.isFinite(value) ? value : undefined;
}

function knownValues(figures: Readonly<Record<string, number | undefined>>): Values {
  return Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, known(value)]));
}

function supplyOf(kind: FurnaceKind, demand: Demand): { supply: Supply; warnings: string[] } {
  const { inputs, system } = demand;
  const { fields, checks } = FURNACE_KINDS[kind].supply;
  const faults = fieldsAtFault(fields, inputs, system);
  const supply = faults.length > 0 ? new PhastError(describeFaults(faults)) : attempt(() => SUPPLIES[kind](demand));
  if (supply instanceof PhastError) return { supply: NO_SUPPLY, warnings: [supply.message] };
  const derived = knownValues({
    ...supply.derived,
    "source.electricity": supply.sources.electricity,
    shortfall: supply.shortfall,
  });
  return { supply, warnings: warningsOf(checks, { ...withDefaults(fields, inputs, system), ...derived }, system) };
}

interface Worked {
  readonly balance: Omit<ScenarioBalance, "savings" | "paybackMonths">;
  readonly inputPerNet: number;
  readonly implementationCost: number;
}

function workOut(assessment: Assessment, scenario: Scenario, index: number): Worked {
  const { system, kind } = assessment;
  const description = FURNACE_KINDS[kind];
  const { totals, warnings: itemWarnings } = itemTotals(assessment, index);
  const areas = areasOf(assessment);
  const net = areas.reduce((sum, area) => sum + totals[area], 0);
  const { supply, warnings: supplyWarnings } = supplyOf(kind, { ...totals, net, inputs: scenario.inputs, system });
  const { gross } = supply;

  const operation = operationOf(kind);
  const applying = operation.fields.filter(({ only }) => appliesTo(only, index));
  const faults = fieldsAtFault(applying, scenario.inputs, system);
  const unusable = faults.length > 0 ? operation.fields : operation.fields.filter((field) => !applying.includes(field));
  const inputs: Values = { ...scenario.inputs, ...Object.fromEntries(unusable.map(({ key }) => [key, undefined])) };
  const entered = (key: string, quantity: Kind): number => toUS(Number(inputs[key] ?? NaN), quantity, system);
  const annual = annualTotals(supply, inputs, system);
  const compared = {
    net,
    gross,
    overMeasured: gross / entered("measuredInput", "heatRate") - 1,
    ofDesign: gross / entered("designInput", "heatRate"),
  };
  const from = (label: string, messages: readonly string[]): string[] =>
    messages.map((message) => `${label}: ${message}`);

  return {
    inputPerNet: supply.inputPerNet,
    implementationCost: entered("implementationCost", "number"),
    balance: {
      name: scenario.name,
      areas: areas.map((key) => ({ key, label: TOTALS[key].label, value: known(totals[key]) })),
      netHeat: known(net),
      availableHeat: known(supply.availableHeat),
      losses: description.losses.map(([key, label]) => ({
        key,
        label,
        value: Number.isNaN(gross) ? undefined : supply.losses[key],
      })),
      exothermicHeat: known(totals.exothermic),
      grossHeat: known(gross),
      sources: [
        ...description.sources.map((key) => ({
          key,
          label: ENERGY_SOURCES[key].label,
          value: known(supply.sources[key]),
        })),
        ...(kind === "arc" ? [{ key: "shortfall", label: SHORTFALL_LABEL, value: known(supply.shortfall) }] : []),
      ],
      efficiency: known(totals.charge / gross),
      energyPerProduct:
        faults.length > 0 ? undefined : known(gross / (known(entered("production", "massFlow")) ?? totals.feed)),
      annualEnergy: known((gross * entered("hours", "hours")) / BTU_PER_MMBTU),
      annualCost: known(annual.cost),
      annualCo2: known(annual.co2),
      motorPower: known(totals.motors),
      warnings: [
        ...from(
          operation.label,
          faults.length > 0 ? [describeFaults(faults)] : warningsOf(operation.checks, inputs, system),
        ),
        ...itemWarnings,
        ...from(description.supply.label, supplyWarnings),
        ...from(BALANCE_LABEL, warningsOf(BALANCE_CHECKS, knownValues(compared), system)),
      ],
    },
  };
}

function compared(
  first: Worked,
  { balance, inputPerNet, implementationCost }: Worked,
  kind: FurnaceKind,
): ScenarioBalance {
  const fall = (figure: (of: Worked["balance"]) => Figure): number =>
    (figure(first.balance) ?? NaN) - (figure(balance) ?? NaN);
  const total = fall((of) => of.grossHeat);
  const reactions = -fall((of) => of.exothermicHeat);
  const line = (key: string, label: string, value: number): Line => ({
    key,
    label,
    value: Number.isNaN(total) ? undefined : value + 0,
  });
  const costSaving = fall((of) => of.annualCost);
  return {
    ...balance,
    savings: [
      ...balance.areas.map(({ key, label }, index) =>
        line(key, label, fall((of) => of.areas[index]?.value) * inputPerNet),
      ),
      line("flue", FURNACE_KINDS[kind].savingLabel, total - fall((of) => of.netHeat) * inputPerNet - reactions),
      line("exothermic", TOTALS.exothermic.label, reactions),
    ],
    paybackMonths: costSaving > 0 ? known((MONTHS_PER_YEAR * implementationCost) / costSaving) : undefined,
  };
}

/** The balance of each scenario, as the workbook's formulas give it. */
export function balancesOf(assessment: Assessment): ScenarioBalance[] {
  const worked = assessment.scenarios.map((scenario, index) => workOut(assessment, scenario, index));
  return worked.map((scenario) => compared(worked[0] ?? scenario, scenario, assessment.kind));
}

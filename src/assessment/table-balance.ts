import { quote, refuse } from "../errors";
import { flueLoss, grossHeat } from "../losses/balance";
import type { TableReading } from "../tables/types";
import type { HeatBalance } from "./balance";
import { ENERGY_SOURCES } from "./energy-sources";
import { FURNACE_KINDS } from "./furnace-kinds";

/** The balance of each case in a table of losses. A case whose available heat is given nowhere has no gross input. */
export function tableBalances(
  { areas, cases }: TableReading,
  givenAvailableHeat: readonly (number | undefined)[],
): HeatBalance[] {
  return cases.map(({ name, figures, availableHeat: stated, exothermicHeat: credit }, index) => {
    const netHeat = figures.reduce((sum, { value }) => sum + value, 0);
    if (netHeat < 0) refuse(`The losses of ${quote(name)} add up to less than 0.`);
    const availableHeat = givenAvailableHeat[index] ?? stated?.value;
    const exothermicHeat = credit?.value ?? 0;
    const gross = availableHeat === undefined ? undefined : grossHeat(netHeat, availableHeat, exothermicHeat);
    return {
      name,
      areas: areas.map(({ label }, area) => ({ key: String(area), label, value: figures[area]?.value })),
      netHeat,
      availableHeat,
      losses: FURNACE_KINDS.fuel.losses.map(([key, label]) => ({
        key,
        label,
        value: availableHeat && flueLoss(netHeat, availableHeat),
      })),
      exothermicHeat,
      grossHeat: gross,
      sources: [{ key: "fuel", label: ENERGY_SOURCES.fuel.label, value: gross }],
    };
  });
}

import { caseBalance } from "../tables/balance";
import type { TableReading } from "../tables/types";
import type { HeatBalance } from "./balance";
import { ENERGY_SOURCES } from "./energy-sources";
import { FURNACE_KINDS } from "./furnace-kinds";

/** The balance of each case in a table of losses. A case whose available heat is given nowhere has no gross input. */
export function tableBalances(
  { areas, cases }: TableReading,
  givenAvailableHeat: readonly (number | undefined)[],
): HeatBalance[] {
  return cases.map((kase, index) => {
    const { netHeat, availableHeat, flueLoss, exothermicHeat, grossHeat } = caseBalance(
      kase,
      givenAvailableHeat[index],
    );
    return {
      name: kase.name,
      areas: areas.map(({ label }, area) => ({ key: String(area), label, value: kase.figures[area]?.value })),
      netHeat,
      availableHeat,
      losses: FURNACE_KINDS.fuel.losses.map(([key, label]) => ({ key, label, value: flueLoss })),
      exothermicHeat,
      grossHeat,
      sources: [{ key: "fuel", label: ENERGY_SOURCES.fuel.label, value: grossHeat }],
    };
  });
}

import { MOST_CELLS, MOST_TABLE_ROWS } from "../../src/catalog/bind";
import { HIGHEST_TOTAL, LOWEST_TOTAL } from "../../src/catalog/fuel";
import { GAS_COMPONENTS, SOLID_COMPONENTS } from "../../src/data/fuels";
import { formatNumber, formatPercent } from "../../src/units/format";

export const CONVENTIONS = `## Rules for every function

- **Units.** \`PHAST.WALLLOSS\` takes and returns US units, \`PHAST.SI.WALLLOSS\` SI units; every function has such a twin. An scf is at 60 °F and an Nm³ at 0 °C, both at one atmosphere.
- **Percentages** are Excel's: type \`5%\` or \`0.05\`. Results are fractions too, so format those cells as percentages.
- **Text with a unit** works in place of a number: \`"425 °C"\`, \`"1,200 kg/h"\`, \`"5 %"\`. In text, \`"0,9"\` is 0.9, \`"1.200,5"\` is 1200.5, \`"1,200"\` is 1200 and \`"1.200"\` is 1.2.
- **Names** match whatever their case, spacing, punctuation or US/UK spelling. One that is not listed gives #N/A with the nearest matches.
- **Ranges** may stand for any number or name, and the result spills. One argument down and another across make a two-way table. A position where every range is empty, or where two or more required ranges are all 0, stays empty; a bad position is an error there alone. \`fuel\`, \`layers\` and \`table\` are read whole.
- **Empty cells.** An omitted argument or \`""\` takes the default, but desktop Excel sends an empty cell as 0. Each argument says what its 0 means. To be safe, pass \`IF(A1="","",A1)\`. Where 0 means omitted, a true zero is text: \`"0 °C"\`.
- **Errors** are #VALUE! or #N/A. Select the cell and open its error button to read the message, which names the argument and what is allowed.
- **A fuel** is a name from \`PHAST.LIST("fuels")\`, or two columns or two rows of component and amount, in percent or fractions. A gas is by volume: ${GAS_COMPONENTS.join(", ")}. An analysis with carbon in it is a solid or liquid, by weight: ${SOLID_COMPONENTS.join(", ")}, and optionally its HHV in Btu/lb or kJ/kg. Full names work too, and so do a header and a total. A total from ${formatPercent(LOWEST_TOTAL, 0)} to ${formatPercent(HIGHEST_TOTAL, 0)} is scaled to 100%; any other is refused.
- **Limits.** A call returns at most ${formatNumber(MOST_CELLS)} cells, and a table has at most ${formatNumber(MOST_TABLE_ROWS)} rows.`;

import { CATALOG, FUNCTION_NAMES } from "../src/catalog";
import { functionId } from "../src/catalog/describe";
import { run } from "../src/catalog/runner";
import { UNIT_SYSTEMS } from "../src/units/kinds";
import { forExcel } from "./bridge";

for (const system of UNIT_SYSTEMS) {
  for (const name of FUNCTION_NAMES) {
    CustomFunctions.associate(
      functionId(name, system),
      forExcel((args) => run(CATALOG[name], system, args)),
    );
  }
}

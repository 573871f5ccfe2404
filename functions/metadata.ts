import { CATALOG, FUNCTION_NAMES, type FunctionName } from "../src/catalog";
import { describeParameter, describeResult, functionId } from "../src/catalog/describe";
import { UNIT_SYSTEMS, type UnitSystem } from "../src/units/kinds";

interface ParameterMetadata {
  name: string;
  description: string;
  type: "any";
  dimensionality: "matrix";
  optional?: true;
}

interface FunctionMetadata {
  id: string;
  name: string;
  description: string;
  helpUrl: string;
  parameters: ParameterMetadata[];
  result: { type: "any"; dimensionality: "matrix" };
}

export interface Metadata {
  allowErrorForDataTypeAny: true;
  functions: FunctionMetadata[];
}

function describeFunction(name: FunctionName, system: UnitSystem, baseUrl: string): FunctionMetadata {
  const definition = CATALOG[name];
  return {
    id: functionId(name, system),
    name: functionId(name, system),
    description: [definition.summary, `Returns ${describeResult(definition, system)}.`, definition.notes]
      .filter(Boolean)
      .join(" "),
    helpUrl: `${baseUrl}/reference.html#${name.toLowerCase()}`,
    // Excel would coerce any other type, and would refuse a range for a scalar; the runner does both jobs better.
    parameters: Object.entries(definition.parameters).map(([key, parameter]) => ({
      name: key,
      description: describeParameter(parameter, system),
      type: "any",
      dimensionality: "matrix",
      ...(parameter.fallback && { optional: true }),
    })),
    result: { type: "any", dimensionality: "matrix" },
  };
}

/** The contents of functions.json for an add-in served from `baseUrl`, which has no trailing slash. */
export function functionsMetadata(baseUrl: string): Metadata {
  return {
    allowErrorForDataTypeAny: true,
    functions: UNIT_SYSTEMS.flatMap((system) => FUNCTION_NAMES.map((name) => describeFunction(name, system, baseUrl))),
  };
}

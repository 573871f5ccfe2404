import type { FunctionName } from "../../catalog";
import { NOT_NEGATIVE, POSITIVE } from "../../catalog/common";
import type { LibraryName } from "../../catalog/libraries";
import { LIQUIDS, SOLIDS, type Material } from "../../data/materials";
import type { Total } from "../areas";
import { ALWAYS, fieldOf, fieldsOf, numberField, textField, type Call, type Field, type ItemType } from "./block";
import type { Check } from "./condition";

type Change = (field: Field) => Field | Field[];

/** An argument that takes a name or a number becomes two rows: the list, and the number that it fills in. */
function pickThenFill(list: LibraryName, property: string, label: string, key = property): Change {
  return (field) => [
    { key: field.key, label: field.label, list, help: "Pick one, or leave it empty and type the figures." },
    { ...field, key, label, help: "", fill: { from: field.key, list, property } },
  ];
}

const specificHeatOf = (list: LibraryName): Change => pickThenFill(list, "specificHeat", "Specific heat");

function filled(list: LibraryName, from = "material"): Change {
  return (field) => ({ ...field, fallback: undefined, fill: { from, list, property: field.key } });
}

function emissivityAt(atTemp?: string): Change {
  return (field) => [
    textField("surface", "Surface", { list: "surfaces", help: "Pick one to fill in its emissivity." }),
    { ...field, help: "", fill: { from: "surface", list: "surfaces", property: "emissivity", atTemp } },
  ];
}

function heat(name: FunctionName, addsTo: Total, sources?: Call["sources"], label = "Heat loss"): Call {
  return { key: "heat", label, kind: "heatRate", name, sources, addsTo };
}

function below(key: string, other: string, message: string): Check {
  return { when: [{ key, is: "<", other }], message };
}

const COOLS = below("outletTemp", "inletTemp", "the outlet is colder than the inlet.");

function phaseChecks(share: string, point: string, pointName: string): Check[] {
  const some = { key: share, is: ">", limit: 0 } as const;
  return [
    {
      when: [some, { key: "outletTemp", is: "<", other: point }],
      message: `it stays below its ${pointName}, so none is ${share}.`,
    },
    { when: [some, { key: point, is: "empty" }], message: `with no ${pointName}, none is ${share}.` },
    {
      when: [
        { key: share, is: "<", limit: 1 },
        { key: "outletTemp", is: ">", other: point },
      ],
      message: `it passes its ${pointName}, but not all is ${share}.`,
    },
  ];
}

function doubtful(materials: readonly Material[]): Check["when"][number] {
  return { key: "material", is: "oneOf", names: materials.filter(({ caution }) => caution).map(({ name }) => name) };
}

function charge(label: string, name: FunctionName, changes: Record<string, Change>, checks: Check[]): ItemType {
  return {
    label,
    fields: fieldsOf(name, changes),
    calls: [
      heat(name, "charge", { material: "specificHeat" }, "Heat to the charge"),
      { key: "exothermic", label: "Exothermic heat", kind: "heatRate", name: "EXOTHERMICHEAT", addsTo: "exothermic" },
      { key: "feed", label: "Charge feed", kind: "massFlow", product: ["feedRate"], addsTo: "feed" },
    ],
    checks: [COOLS, ...checks],
  };
}

function stream(
  label: string,
  name: FunctionName,
  addsTo: Total,
  medium: string,
  list: LibraryName,
  more: Record<string, Change> = {},
): ItemType {
  return {
    label,
    fields: fieldsOf(name, { [medium]: specificHeatOf(list), ...more }),
    calls: [heat(name, addsTo, { [medium]: "specificHeat" })],
    checks: [COOLS],
  };
}

const shape = pickThenFill("shapes", "factor", "Shape factor", "shapeFactor");
const LAYERS = [1, 2, 3].map((layer) => [`thickness${layer}`, `conductivity${layer}`] as const);
const LINING = { layers: LAYERS, shape: "shapeFactor" };

function layerFields(): Field[] {
  return LAYERS.flatMap(([thickness, conductivity], index) => [
    numberField(thickness, `Layer ${index + 1} thickness`, "length", NOT_NEGATIVE, {
      help: index === 0 ? "Hot side first." : "",
      neededWhen: index === 0 ? ALWAYS : [{ key: conductivity, is: "given" }],
    }),
    numberField(conductivity, `Layer ${index + 1} conductivity`, "conductivity", POSITIVE, {
      neededWhen: index === 0 ? ALWAYS : [{ key: thickness, is: ">", limit: 0 }],
    }),
  ]);
}

function electrical(label: string, addsTo: Total, described: Field[]): ItemType {
  return {
    label,
    fields: [...described, ...fieldsOf("MOTORPOWER")],
    calls: [{ key: "power", label: "Mean power", kind: "power", name: "MOTORPOWER", addsTo }],
    checks: [{ when: [{ key: "volts", is: ">", limit: 480 }], message: "the voltage is over 480 V." }],
  };
}

const FOR_THE_RECORD = { help: "For the record only." };
const DOUBTFUL_DATA = "some listed figures of this material are doubtful. PHAST.LIST says which.";

const TYPES = {
  solid: charge(
    "Solid",
    "SOLIDCHARGE",
    {
      material: specificHeatOf("solids"),
      meltingPoint: filled("solids"),
      latentHeat: filled("solids"),
      liquidSpecificHeat: filled("solids"),
    },
    [
      ...phaseChecks("melted", "meltingPoint", "melting point"),
      { when: [doubtful(SOLIDS), { key: "outletTemp", is: ">=", other: "meltingPoint" }], message: DOUBTFUL_DATA },
    ],
  ),
  liquid: charge(
    "Liquid",
    "LIQUIDCHARGE",
    {
      material: specificHeatOf("liquids"),
      boilingPoint: filled("liquids"),
      latentHeat: filled("liquids"),
      vaporSpecificHeat: filled("liquids"),
    },
    [
      ...phaseChecks("vaporized", "boilingPoint", "boiling point"),
      { when: [doubtful(LIQUIDS)], message: DOUBTFUL_DATA },
    ],
  ),
  gas: charge("Gas", "GASCHARGE", { material: specificHeatOf("gases") }, []),
  fixture: stream("Fixture", "FIXTURELOSS", "fixtures", "material", "solids"),
  wall: {
    label: "Wall",
    fields: fieldsOf("WALLLOSS", { emissivity: emissivityAt("surfaceTemp"), shape }),
    calls: [heat("WALLLOSS", "walls", { shape: "shapeFactor" })],
    checks: [below("surfaceTemp", "ambientTemp", "the surface is colder than the air.")],
  },
  linedWall: {
    label: "Wall from its lining",
    fields: fieldsOf("WALLLINING", {
      layers: layerFields,
      area: () => fieldOf("WALLLOSS", "area"),
      emissivity: emissivityAt(),
      shape,
      output: () => [],
    }),
    calls: [
      {
        key: "surfaceTemp",
        label: "Surface temperature",
        kind: "temperature",
        name: "WALLLINING",
        sources: { ...LINING, output: { text: "surfaceTemp" } },
      },
      heat("WALLLINING", "walls", { ...LINING, output: { text: "heatLoss" } }),
    ],
    checks: [below("hotFaceTemp", "ambientTemp", "the hot face is colder than the air.")],
  },
  waterCooling: {
    label: "Water cooling",
    fields: fieldsOf("WATERCOOLINGLOSS"),
    calls: [heat("WATERCOOLINGLOSS", "cooling")],
    checks: [COOLS],
  },
  gasCooling: stream("Air or gas cooling", "GASCOOLINGLOSS", "cooling", "gas", "atmospheres"),
  liquidCooling: stream("Liquid cooling", "LIQUIDCOOLINGLOSS", "cooling", "liquid", "coolants", {
    density: (field) => filled("coolants", "liquid")({ ...field, neededWhen: ALWAYS }),
  }),
  atmosphere: stream("Atmosphere", "ATMOSPHERELOSS", "atmosphere", "gas", "atmospheres"),
  opening: {
    label: "Opening",
    fields: fieldsOf("OPENINGLOSS", { emissivity: emissivityAt("insideTemp") }),
    calls: [
      { key: "calculatedView", label: "View factor from the sizes", kind: "number", name: "VIEWFACTOR" },
      heat("OPENINGLOSS", "openings"),
    ],
    checks: [
      below("insideTemp", "ambientTemp", "the inside is colder than the air."),
      {
        when: [{ key: "viewFactor", is: ">", other: "calculatedView", times: 1.05 }],
        message: "the view factor is over 5% above what the sizes give.",
      },
      {
        when: [{ key: "viewFactor", is: "<", other: "calculatedView", times: 0.95 }],
        message: "the view factor is over 5% below what the sizes give.",
      },
    ],
  },
  leakage: {
    label: "Hot gas leakage",
    fields: fieldsOf("LEAKAGELOSS"),
    calls: [heat("LEAKAGELOSS", "leakage")],
    checks: [below("gasTemp", "ambientTemp", "the gas is colder than the air.")],
  },
  other: {
    label: "Other loss or gain",
    fields: [
      numberField(
        "heatRate",
        "Heat rate",
        "heatRate",
        {},
        { help: "Positive for a loss, negative for a gain.", neededWhen: ALWAYS },
      ),
    ],
    calls: [{ key: "heat", label: "Heat loss", kind: "heatRate", product: ["heatRate"], addsTo: "other" }],
    checks: [],
  },
  slag: stream("Slag", "SLAGLOSS", "slag", "material", "solids"),
  offGas: { label: "Off-gas", fields: fieldsOf("OFFGASLOSS"), calls: [heat("OFFGASLOSS", "offGas")], checks: [] },
  auxiliary: electrical("Auxiliary power", "auxiliary", []),
  motor: electrical("Motor", "motors", [
    textField("model", "Motor or fan model", FOR_THE_RECORD),
    numberField("fanPressure", "Fan pressure", "gaugePressure", {}, FOR_THE_RECORD),
    numberField("fanFlow", "Fan flow", "actualGasFlow", NOT_NEGATIVE, FOR_THE_RECORD),
    numberField("nameplate", "Nameplate power", "power", NOT_NEGATIVE, FOR_THE_RECORD),
  ]),
  device: {
    label: "Other device",
    fields: [
      numberField("load", "Power when running", "power", NOT_NEGATIVE, { neededWhen: ALWAYS }),
      fieldOf("MOTORPOWER", "operatingTime", { unchecked: true }),
    ],
    calls: [{ key: "power", label: "Mean power", kind: "power", product: ["load", "operatingTime"], addsTo: "motors" }],
    checks: [],
  },
} satisfies Record<string, ItemType>;

export type ItemTypeName = keyof typeof TYPES;
export const ITEM_TYPES: Readonly<Record<ItemTypeName, ItemType>> = TYPES;

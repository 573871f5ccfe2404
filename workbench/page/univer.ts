import { LifecycleStages, LocaleType } from "@univerjs/core";
import {
  CellAlertManagerService,
  FunctionType,
  IDescriptionService,
  UniverFormulaEnginePlugin,
  UniverSheetsCorePreset,
} from "@univerjs/preset-sheets-core";
import "@univerjs/preset-sheets-core/lib/index.css";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import { createUniver, type FUniver, type Univer } from "@univerjs/presets";
import type { Description } from "../formula/custom-functions";
import type { Sheet } from "../model/workbook";

export const UNIT = "workbook";

export interface Started {
  univer: Univer;
  univerAPI: FUniver;
}

/** Starts Univer with only its grid, cell editor and formula bar. */
export function startUniver(container: HTMLElement, { id, name }: Sheet): Promise<Started> {
  const preset = UniverSheetsCorePreset({
    container,
    toolbar: false,
    footer: false,
    contextMenu: false,
    sheets: { textLineGap: 5, enableFillHandle: false, disableForceStringAlert: true, disableForceStringMark: true },
  });
  // The host calculates. The preset switches Univer's engine off only when it is given a worker.
  preset.plugins = preset.plugins.map((entry) =>
    Array.isArray(entry) && entry[0] === UniverFormulaEnginePlugin ? [entry[0], { notExecuteFormula: true }] : entry,
  );
  const started = createUniver({ locale: LocaleType.EN_US, locales: { enUS: english }, presets: [preset] });
  const { univer, univerAPI } = started;
  return new Promise((resolve) => {
    univerAPI.addEvent(univerAPI.Event.LifeCycleChanged, ({ stage }) => {
      if (stage !== LifecycleStages.Rendered) return;
      // Its own pop-up for an error cell would cover the message.
      univer.__getInjector().get(CellAlertManagerService).showAlert = () => undefined;
      setTimeout(resolve, 0, started);
    });
    univerAPI.createWorkbook({ id: UNIT, sheetOrder: [id], sheets: { [id]: { id, name } } });
  });
}

/** Offers the add-in's functions, with their arguments, while a formula is typed. */
export function describeFunctions({ univer }: Started, functions: Map<string, Description>): void {
  const descriptions = [...functions].map(([functionName, { description = "", parameters }]) => ({
    functionName,
    functionType: FunctionType.User,
    description,
    abstract: description.replace(/(?<=\.) .*/, ""),
    functionParameter: parameters.map(({ name, description = "", optional, repeating }) => ({
      name,
      detail: description,
      example: "",
      require: optional ? 0 : 1,
      repeat: repeating ? 1 : 0,
    })),
  }));
  univer.__getInjector().get(IDescriptionService).registerDescriptions(descriptions);
}

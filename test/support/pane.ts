import type { Locator } from "playwright-core";
import { startWorkbench, type PageOptions, type Workbench, type WorkbenchPage } from "./browser";
import { keyedValues } from "./workbook";

/** The add-in's pane in a tab of the workbench, worked as a user would. */
export class Pane {
  constructor(readonly tab: WorkbenchPage) {}

  /** The view that is showing. */
  get view(): Locator {
    return this.tab.pane.locator("[role=tabpanel]:not([hidden])");
  }

  show(name: string) {
    return this.tab.pane.getByRole("tab", { name }).click();
  }

  /** Clicks a button, waits for its task to end, and gives what the status bar then says. */
  async press(name: string | RegExp) {
    await this.view.getByRole("button", { name }).first().click();
    const bar = this.tab.pane.locator(".status-bar:not(.working)");
    await bar.waitFor({ state: "attached", timeout: 90_000 });
    await this.tab.settle();
    return (await bar.locator("> div").textContent()) ?? "";
  }

  async insert(start = "steel reheat") {
    await this.show("New");
    await this.view.getByLabel(start).check();
    return this.press("Insert assessment");
  }

  /** Waits until the view shows this text. */
  shows(text: string | RegExp) {
    return this.view.getByText(text).first().waitFor();
  }

  /** Goes to a sheet, and reads its cells by their keys. */
  async sheet(name: string) {
    await this.tab.pickSheet(name);
    return keyedValues(await this.tab.excel.values(name));
  }
}

/** Gives each test of a file a fresh tab, and fails it if the page logs an error or reaches beyond the workbench. */
export function usePane() {
  let workbench: Workbench;
  let tab: WorkbenchPage | undefined;
  beforeAll(async () => void (workbench = await startWorkbench()));
  afterAll(() => workbench?.stop());
  afterEach(async () => {
    await tab?.close();
    expect(tab?.problems).toEqual([]);
  });
  return async (options?: PageOptions) => {
    tab = await workbench.open(options);
    return { tab, pane: new Pane(tab) };
  };
}

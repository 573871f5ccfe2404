/** Runs in the pane, so it may use nothing from outside. Builds a sheet with one of everything that the page draws. */
export function buildSample() {
  return Excel.run(async (context) => {
    const lists = context.workbook.worksheets.add("Lists");
    lists.getRange("A1:A3").values = [["Brick"], ["Steel, oxidized"], ["Fibre"]];
    lists.visibility = "Hidden";

    const sheet = context.workbook.worksheets.add("Losses");
    sheet.set({ showGridlines: false, tabColor: "#c55a11" });
    sheet.getRange("A1:D9").formulas = [
      ["Losses of a furnace, in Btu/h", "", "", ""],
      ["Area", "Current", "Modified", "Share of the current total"],
      ["Walls", "=PHAST.WALLLOSS(500,B7,80,10)", 200000, "=B3/B$6"],
      ["'<b>x</b>", 100000, "=B4", "=B4/B$6"],
      ["Hidden", 0, 0, ""],
      ["Total", "=SUM(B3:B5)", "=SUM(C3:C5)", 1234567890123],
      ["Wall temperature", 225, "", ""],
      ["Surface", "Brick", "", ""],
      ["Oxygen", 0.03, "", ""],
    ];
    sheet.getRange("A1:D1").merge();
    sheet.getRange("A1").format.set({ horizontalAlignment: "Center", rowHeight: 30, font: { size: 16, bold: true } });
    sheet.getRange("A2:D2").format.set({ wrapText: true, fill: { color: "#1f3864" }, font: { color: "#ffffff" } });
    sheet.getRange("A3:A4").format.set({ indentLevel: 1, font: { italic: true } });
    sheet.getRange("A:A").format.columnWidth = 120;
    sheet.getRange("B3:D6").numberFormat = [["#,##0"]];
    for (const address of ["D3:D4", "B9"]) sheet.getRange(address).numberFormat = [["0.0%"]];
    sheet.getRange("A6:D6").format.borders.getItem("EdgeTop").set({ style: "Continuous", weight: "Medium" });
    sheet.getRange("5:5").rowHidden = true;
    sheet.getRange("E:E").columnHidden = true;
    sheet.freezePanes.freezeAt("A1:A2");

    sheet.getRange("B7").dataValidation.set({
      rule: { decimal: { operator: "GreaterThan", formula1: 80 } },
      errorAlert: { showAlert: true, style: "Stop", title: "Wall", message: "A wall is warmer than the room." },
      prompt: { showPrompt: true, title: "", message: "Mean of the casing, °F" },
    });
    sheet.getRange("B8").dataValidation.rule = { list: { source: "=Lists!$A$1:$A$3", inCellDropDown: true } };
    const { custom } = sheet.getRange("C3:C4").conditionalFormats.add("Custom");
    custom.rule.formula = "=C3<>B3";
    custom.format.fill.color = "#ffff00";

    const pie = sheet.charts.add("Pie", sheet.getRange("A2:B5"), "Columns");
    pie.set({ name: "Shares", title: { text: "Where the heat goes" } });
    pie.series.getItemAt(0).points.getItemAt(0).format.fill.setSolidColor("#7030a0");
    pie.setPosition("G2", "M14");
    const bars = sheet.charts.add("ColumnClustered", sheet.getRange("A2:C5"), "Columns");
    bars.set({ name: "Cases", left: 30, top: 240, width: 270, height: 210 });
    bars.series.getItemAt(1).format.fill.setSolidColor("#00b050");
    sheet.getRange("A60:B62").formulas = [1, 2, 3].map((x) => [x * 500, `=PHAST.WALLLOSS(1,A${59 + x},80,10)`]);
    const lines = sheet.charts.add("XYScatterLinesNoMarkers", sheet.getRange("A60:B62"), "Columns");
    lines.name = "Curve";
    lines.setPosition("G17", "M30");

    const canvas = Object.assign(document.createElement("canvas"), { width: 120, height: 40 });
    canvas.getContext("2d").fillRect(0, 0, 120, 40);
    sheet.shapes.addImage(canvas.toDataURL().split(",")[1]).set({ name: "Block", left: 30, top: 180 });
    sheet.activate();
  });
}

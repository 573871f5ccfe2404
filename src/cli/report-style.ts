/** For A4 and Letter alike. */
export const REPORT_STYLE = `
@page { margin: 14mm; }
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body { margin: 0; background: #eef0f3; color: #242424; font: 13px/1.45 "Segoe UI", "Helvetica Neue", Arial, sans-serif; overflow-wrap: anywhere; }
article { max-width: 820px; margin: 24px auto; padding: 44px 50px; background: #fff; box-shadow: 0 1px 4px #0003; }
header { border-top: 5px solid #d5480f; padding-top: 14px; }
header p { margin: 0; color: #575757; font-size: 11px; letter-spacing: .08em; text-transform: uppercase; }
h1 { margin: 2px 0 12px; font-size: 26px; line-height: 1.2; font-weight: 600; }
h2 { margin: 26px 0 8px; color: #24427a; font-size: 16px; font-weight: 600; break-after: avoid; }
h2 small { margin-left: 6px; color: #575757; font-size: 12px; font-weight: 400; }
dl, dd { margin: 0; }
dt, footer, .aside { color: #575757; font-size: 11px; }
.details { display: grid; grid-template-columns: 1fr 1fr; gap: 6px 24px; }
.details .description { grid-column: 1 / -1; }
.headline { display: flex; gap: 10px; margin-top: 18px; }
.headline div { flex: 1; padding: 10px 12px; background: #f3f5f8; border-radius: 4px; }
.headline b { display: block; font-size: 21px; line-height: 1.3; font-weight: 600; }
.headline dd { font-size: 11px; }
table { width: 100%; margin-bottom: 12px; border-collapse: collapse; table-layout: fixed; font-size: 12px; font-variant-numeric: tabular-nums; break-inside: avoid; }
th, td { padding: 3px 0 3px 6px; border-bottom: 1px solid #e6e6e6; text-align: right; }
td { white-space: nowrap; }
thead th { border-bottom: 1.5px solid #24427a; font-size: 11px; line-height: 1.3; font-weight: 600; vertical-align: bottom; overflow-wrap: break-word; }
thead td { width: 29%; border-bottom: 1.5px solid #24427a; }
tbody th { padding-left: 0; font-weight: 400; text-align: left; }
td.share { color: #575757; }
.total th, .total td { background: #f3f5f8; font-weight: 600; }
.swatch { display: inline-block; width: 9px; height: 9px; margin-right: 7px; border-radius: 2px; }
.scenario { break-inside: avoid; }
.charts { display: flex; align-items: flex-start; }
svg { max-width: 100%; min-width: 0; height: auto; break-inside: avoid; }
ul { margin: 0; padding-left: 18px; font-size: 12px; }
li { margin-bottom: 3px; break-inside: avoid; }
footer { margin-top: 26px; padding-top: 8px; border-top: 1px solid #e6e6e6; }
@media print {
  body { background: none; }
  article { max-width: none; margin: 0; padding: 0; box-shadow: none; }
  article + article { break-before: page; }
}
@media screen and (max-width: 700px) { article { margin: 0; padding: 16px; overflow-x: auto; } .headline, .charts { flex-wrap: wrap; } }
`;

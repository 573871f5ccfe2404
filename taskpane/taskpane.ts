// The pane loads after the functions, so that it never delays their first answer.
void Office.onReady()
  .then(async ({ host }) => {
    if (!host) return document.body.append("This page is the pane of PHAST for Excel. Open it in Excel.");
    const { start } = await import(/* webpackChunkName: "pane" */ "./app");
    start(document.body);
  })
  .catch(() => document.body.append("The pane could not be loaded. Check the connection, then open it again."));

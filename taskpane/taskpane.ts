// The pane loads after the functions, so that it never delays their first answer.
void Office.onReady()
  .then(() => import(/* webpackChunkName: "pane" */ "./app"))
  .then(({ start }) => start(document.body))
  .catch(() => document.body.append("The pane could not be loaded. Check the connection, then open it again."));

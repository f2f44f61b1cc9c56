package stdlib.widgets.bootstrap.tab

BootstrapScript.register()

/** Tabs, which are links with `data-toggle="tab"`. */
module Tab {
  /** Makes a tab the active one, and shows the pane that it links to. */
  function void show(dom target) { BootstrapScript.send(target, "tab-show") }
}

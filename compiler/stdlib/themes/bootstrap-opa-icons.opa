package stdlib.themes.bootstrap.opa-icons

// Bootstrap's icons stand in for those that came with Opa.
Bootstrap.import_icons(Bootstrap.latest)

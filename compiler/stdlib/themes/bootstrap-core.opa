package stdlib.themes.bootstrap.core

/** Adds the Bootstrap theme to every page. Importing `stdlib.themes.bootstrap` does it for you. */
module Bootstrap {
  /** The version that is served, whichever is asked for. */
  latest = "2.3.2"

  /** Adds the styles and the icons. A version `"1.…"` also gets the grid of 16 columns. */
  function void `import`(string version) {
    add_sheet("bootstrap/css/bootstrap.min.css")
    add_sheet("themes/bootstrap-1.css")
    add_sheet("themes/small-window.css")
    if (String.has_prefix("1.", version)) add_sheet("themes/bootstrap-1-grid.css")
  }

  /** Another name for `import`. */
  import_css = `import`

  /** Another name for `import`: the icons are part of the styles. */
  import_icons = `import`

  /** Adds the styles that fit the layout to phones and tablets. */
  function void import_responsive_css(string version) {
    `import`(version)
    add_sheet("bootstrap/css/bootstrap-responsive.min.css")
  }

  /** Adds the icons of Font Awesome 4, as in `<i class="fa fa-star"/>`. */
  function void import_font_awesome() { add_sheet("font-awesome/css/font-awesome.min.css") }

  private function void add_sheet(string path) { ServerSyntax.register_theme_css("/_opa/assets/" + path) }
}

package stdlib.themes.bootstrap.core

/** Adds the Bootstrap theme to every page. Importing `stdlib.themes.bootstrap` does it for you. */
module Bootstrap {
  /** Asks for no version, so that the class names in the program's markup choose 1, 2 or 3. */
  latest = "latest"

  /** Adds the styles and the icons of a version, such as `"3.2.0"`. Only its first number counts. */
  function void `import`(string version) { %%addBootstrap%%(version, false) }

  /** Another name for `import`. */
  import_css = `import`

  /** Another name for `import`: the icons are part of the styles. */
  import_icons = `import`

  /** Like `import`, with the styles that fit the layout to phones and tablets. Version 3 always has them. */
  function void import_responsive_css(string version) { %%addBootstrap%%(version, true) }

  /** Adds the style sheet at that address after Bootstrap's own, as a skin. */
  function void set_theme(string url) { ServerSyntax.register_theme_css(url) }

  /** Adds the icons of Font Awesome 4, as in `<i class="fa fa-star"/>`. */
  function void import_font_awesome() {
    ServerSyntax.register_theme_css("/_opa/assets/font-awesome/css/font-awesome.min.css")
  }
}

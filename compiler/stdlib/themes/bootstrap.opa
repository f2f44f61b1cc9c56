package stdlib.themes.bootstrap

// Bootstrap's styles and icons.
Bootstrap.import_css(Bootstrap.latest)

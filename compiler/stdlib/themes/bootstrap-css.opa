package stdlib.themes.bootstrap.css

// Bootstrap's styles.
Bootstrap.import_css(Bootstrap.latest)

package stdlib.themes.bootstrap.responsive

// Fits Bootstrap's layout to phones and tablets.
Bootstrap.import_responsive_css(Bootstrap.latest)

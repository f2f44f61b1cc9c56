package stdlib.themes.bootstrap.font-awesome

// The icons of Font Awesome.
Bootstrap.import_font_awesome()

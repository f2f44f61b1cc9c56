package stdlib.themes.bootstrap.v3.2.0

Bootstrap.import_css("3.2.0")

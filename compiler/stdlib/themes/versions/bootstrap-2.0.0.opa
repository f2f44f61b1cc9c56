package stdlib.themes.bootstrap.v2.0.0

Bootstrap.import_css("2.0.0")

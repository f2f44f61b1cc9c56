package stdlib.themes.bootstrap.v2.1.0

Bootstrap.import_css("2.1.0")

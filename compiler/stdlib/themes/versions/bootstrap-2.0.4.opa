package stdlib.themes.bootstrap.v2.0.4

Bootstrap.import_css("2.0.4")

package stdlib.themes.bootstrap.v3.0.3

Bootstrap.import_css("3.0.3")

package stdlib.themes.bootstrap.v1.2.0

Bootstrap.import_css("1.2.0")

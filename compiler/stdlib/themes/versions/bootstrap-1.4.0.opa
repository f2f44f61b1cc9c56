package stdlib.themes.bootstrap.v1.4.0

Bootstrap.import_css("1.4.0")

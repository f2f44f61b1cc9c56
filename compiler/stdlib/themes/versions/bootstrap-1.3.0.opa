package stdlib.themes.bootstrap.v1.3.0

Bootstrap.import_css("1.3.0")

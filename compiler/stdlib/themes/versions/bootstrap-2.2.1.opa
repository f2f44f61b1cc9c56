package stdlib.themes.bootstrap.v2.2.1

Bootstrap.import_css("2.2.1")

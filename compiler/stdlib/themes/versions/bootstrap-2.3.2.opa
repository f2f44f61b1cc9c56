package stdlib.themes.bootstrap.v2.3.2

Bootstrap.import_css("2.3.2")

package stdlib.themes.bootstrap.v1.1.1

Bootstrap.import_css("1.1.1")

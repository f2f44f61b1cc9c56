package stdlib.themes.pico

// A modern look for plain elements, light and dark, with no classes to learn: Pico CSS.
ServerSyntax.register_theme_css("/_opa/assets/pico/pico.min.css")
ServerSyntax.register_theme_css("/_opa/assets/themes/pico.css")

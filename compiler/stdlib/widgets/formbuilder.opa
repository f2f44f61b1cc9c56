package stdlib.widgets.formbuilder

// Older programs import this name. Forms are made with Form and Field, of stdlib.web.forms.

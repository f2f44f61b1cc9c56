package stdlib.themes.default

// The browser's own styles: there is nothing to add.

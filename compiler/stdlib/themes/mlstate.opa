package stdlib.themes.mlstate

// The browser's own styles: there is nothing to add.

package stdlib.themes.bootstrap.icons

// Bootstrap's icons, as in <i class="icon-star"/>.
Bootstrap.import_icons(Bootstrap.latest)

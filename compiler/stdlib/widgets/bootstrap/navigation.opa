package stdlib.widgets.bootstrap

/** `WBootstrap.Navigation`. */
private module BootstrapNavigation {
  /** A bar across the page. */
  function xhtml navbar(xhtml content) {
    <div class="navbar"><div class="navbar-inner"><div class="container">{content}</div></div></div>
  }

  /** A bar that stays at the top or the bottom of the window. */
  function xhtml fixed_navbar(xhtml content, ({top} or {bottom}) side) {
    Xhtml.update_class(
      if (side == {top}) "navbar-fixed-top" else "navbar-fixed-bottom",
      navbar(content)
    )
  }

  /** The site's name, for a bar. */
  function xhtml brand(xhtml name, option(string) href, (Dom.event -> void) callback) {
    <a class="brand" href={href} onclick={callback}>{name}</a>
  }

  /** An item that opens a menu. */
  function xhtml dropdown_li(
    xhtml title,
    option(string) href,
    list(WBootstrap.Navigation.elt) items
  ) {
    <li class="dropdown">
      <a class="dropdown-toggle" data-toggle="dropdown" href={href ? "#"}>{title}<b class="caret"/></a>
      {BootstrapMarkup.menu("dropdown-menu", items, false)}
    </li>
  }

  /** The path to this page, with a separator between its steps. */
  function xhtml breadcrumb(list(WBootstrap.Navigation.elt) path, xhtml separator) {
    between = {custom_li: <li><span class="divider">{separator}</span></li>}
    BootstrapMarkup.menu("breadcrumb", BootstrapMarkup.separated(between, path), false)
  }

  /** Plain links, side by side or stacked. */
  function xhtml nav(list(WBootstrap.Navigation.elt) items, bool stacked) {
    BootstrapMarkup.menu("nav", items, stacked)
  }

  /** Tabs, side by side or stacked. */
  function xhtml tabs(list(WBootstrap.Navigation.elt) items, bool stacked) {
    BootstrapMarkup.menu("nav nav-tabs", items, stacked)
  }

  /** Pills, side by side or stacked. */
  function xhtml pills(list(WBootstrap.Navigation.elt) items, bool stacked) {
    BootstrapMarkup.menu("nav nav-pills", items, stacked)
  }

  /** The bar of Bootstrap 1, at the top of the window. */
  function xhtml topbar(xhtml content) {
    <div class="topbar"><div class="container">{content}</div></div>
  }

  /** The start of a bar in Bootstrap 3: the site's name, and the button that unfolds the rest in a narrow window. */
  function xhtml navbar_header(xhtml name) {
    <div class="navbar-header">
      <button
        type="button"
        class="navbar-toggle"
        data-toggle="collapse"
        data-target=".navbar-collapse"
        aria-label="Menu"
      >
        <span class="icon-bar"/><span class="icon-bar"/><span class="icon-bar"/>
      </button>
      {name}
    </div>
  }

  /** Links to numbered pages, between those to the previous and the next, with an alignment or a size. */
  function xhtml pagination(
    list(WBootstrap.Navigation.elt) pages,
    WBootstrap.Navigation.page_nav_elt previous,
    WBootstrap.Navigation.page_nav_elt next,
    ({left} or {centered} or {right} or {`default`} or {small} or {large}) look
  ) {
    function WBootstrap.Navigation.elt step(~{content, onclick, href}) {
      ~{inactive: content, onclick, href}
    }
    <div class={BootstrapMarkup.classes("pagination", [look])}>
      {BootstrapMarkup.menu("", [step(previous) | pages] ++ [step(next)], false)}
    </div>
  }
}

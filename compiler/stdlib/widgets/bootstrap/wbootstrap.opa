package stdlib.widgets.bootstrap

BootstrapScript.register()

/** A column of the grid: its width, the empty columns before it, and its content. */
type WBootstrap.Grid.column = {int span, option(int) offset, xhtml content}

/** A button, a link or an `input` that looks like a button. */
type WBootstrap.Button.type =
  {xhtml button, (Dom.event -> void) callback} or
  {xhtml link, option(string) href, (Dom.event -> void) callback} or
  {string input, (Dom.event -> void) callback}

/** The size, the colour or the state of a button. */
type WBootstrap.Button.option =
  {normal} or {mini} or {small} or {large} or {enabled} or {disabled} or
  {`default`} or {primary} or {info} or {success} or {warning} or {danger} or {inverse}

/** The colour of a label or a badge. */
type WBootstrap.BadgeLabel.importance = {`default`} or {success} or {warning} or {important} or {info} or {inverse}

/** An item of a menu. */
type WBootstrap.Navigation.elt =
  {xhtml active, (Dom.event -> void) onclick, option(string) href} or
  {xhtml inactive, (Dom.event -> void) onclick, option(string) href} or
  {xhtml disabled, (Dom.event -> void) onclick, option(string) href} or
  {xhtml custom_li} or
  {divider}

/** The text of an alert. */
type WBootstrap.Alert.content = {string title, xhtml description}

/** An alert of one line, or a block with room for buttons. */
type WBootstrap.Alert.type =
  {WBootstrap.Alert.content alert, bool closable} or
  {WBootstrap.Alert.content block, option(xhtml) actions, bool closable}

/** The colour of an alert. */
type WBootstrap.Alert.importance = {`default`} or {warning} or {error} or {success} or {info}

/** A cell of a table. `decorator` changes its `td` or `th`. */
type WBootstrap.Table.elt = {xhtml xhtml} or {xhtml xhtml, (xhtml -> xhtml) decorator}

/** The cells of a row. */
type WBootstrap.Table.elts = list(WBootstrap.Table.elt)

/** The look of a table. */
type WBootstrap.Table.decoration = {bordered} or {striped} or {condensed}

/** Functions that write Bootstrap's markup. */
module WBootstrap {
  /** Floats an element to the left. */
  function xhtml pull_left(xhtml markup) { Xhtml.update_class("pull-left", markup) }

  /** Floats an element to the right. */
  function xhtml pull_right(xhtml markup) { Xhtml.update_class("pull-right", markup) }

  /** Sets `data-toggle`. */
  function xhtml data_toggle(string widget, xhtml markup) { Xhtml.set_attribute("data-toggle", widget, markup) }

  /** Sets `data-target`. */
  function xhtml data_target(string selector, xhtml markup) { Xhtml.set_attribute("data-target", selector, markup) }

  /** Rows of 12 columns. */
  module Grid {
    /** A row of fixed width. */
    function xhtml row(list(WBootstrap.Grid.column) columns) {
      <div class="row">{BootstrapMarkup.columns(columns)}</div>
    }

    /** A row as wide as its container. */
    function xhtml row_fluid(list(WBootstrap.Grid.column) columns) {
      <div class="row-fluid">{BootstrapMarkup.columns(columns)}</div>
    }
  }

  /** The frame of a page. */
  module Layout {
    /** A centred column. */
    function xhtml fixed(xhtml content) { <div class="container">{content}</div> }

    /** A sidebar and the content, as wide as the window. */
    function xhtml fluid(xhtml sidebar, xhtml content) {
      Div.container_fluid(Grid.row_fluid([
        {span: 2, offset: none, content: sidebar},
        {span: 10, offset: none, ~content}
      ]))
    }
  }

  /** Headings and quotes. */
  module Typography {
    /** A heading of a level from 1 to 6, with a subtitle if there is one. */
    function xhtml header(int level, option(xhtml) subtitle, xhtml title) {
      BootstrapMarkup.heading(level, title <+> <>{Option.map(function(small) { <small>{" "}{small}</small> }, subtitle)}</>)
    }

    /** A name and its address. */
    function xhtml address(xhtml name, xhtml place) { <address><strong>{name}</strong><br/>{place}</address> }

    /** A quote and its author. */
    function xhtml blockquote(xhtml quote, xhtml author) {
      <blockquote><p>{quote}</p><small>{author}</small></blockquote>
    }
  }

  /** Source code. */
  module Code {
    /** Code within a line. */
    function xhtml inline(string code) { <code>{code}</code> }

    /** A block of code, which scrolls if `limit_height` is set. */
    function xhtml block(string code, bool limit_height) {
      if (limit_height) <pre class="pre-scrollable">{code}</pre> else <pre>{code}</pre>
    }
  }

  /** Lists. */
  module List {
    /** A list with bullets. */
    function xhtml unordered(list(xhtml) items) { <ul>{BootstrapMarkup.items(items)}</ul> }

    /** A list without bullets. */
    function xhtml unstyled(list(xhtml) items) { <ul class="unstyled">{BootstrapMarkup.items(items)}</ul> }

    /** A numbered list. */
    function xhtml ordered(list(xhtml) items) { <ol>{BootstrapMarkup.items(items)}</ol> }
  }

  /** Labels. */
  module Label {
    /** A coloured label. */
    function xhtml make(xhtml content, WBootstrap.BadgeLabel.importance importance) {
      <span class={BootstrapMarkup.classes("label", [importance])}>{content}</span>
    }

    /** A grey label. */
    function xhtml make_simple(xhtml content) { <span class="label">{content}</span> }
  }

  /** Badges. */
  module Badge {
    /** A coloured badge. */
    function xhtml make(xhtml content, WBootstrap.BadgeLabel.importance importance) {
      <span class={BootstrapMarkup.classes("badge", [importance])}>{content}</span>
    }

    /** A grey badge. */
    function xhtml make_simple(xhtml content) { <span class="badge">{content}</span> }
  }

  /** Tables, from the cells of their head and of their rows. */
  module Table {
    /** A table with some looks. */
    function xhtml table(
      WBootstrap.Table.elts head, list(WBootstrap.Table.elts) rows, list(WBootstrap.Table.decoration) looks
    ) {
      <table class={BootstrapMarkup.classes("table", looks)}>{BootstrapMarkup.table_parts(head, rows)}</table>
    }

    /** A table with lines around its cells. */
    function xhtml bordered(WBootstrap.Table.elts head, list(WBootstrap.Table.elts) rows) {
      table(head, rows, [{bordered}])
    }

    /** A table with every other row shaded. */
    function xhtml zebra_stripped(WBootstrap.Table.elts head, list(WBootstrap.Table.elts) rows) {
      table(head, rows, [{striped}])
    }

    /** A table with little padding. */
    function xhtml condensed(WBootstrap.Table.elts head, list(WBootstrap.Table.elts) rows) {
      table(head, rows, [{condensed}])
    }
  }

  /** Forms. */
  module Form {
    /** A form with labels above their fields. */
    function xhtml classic(xhtml content) { <form>{content}</form> }

    /** A form with labels beside their fields. */
    function xhtml horizontal(xhtml content) { <form class="form-horizontal">{content}</form> }

    /** A form on one line. */
    function xhtml inline(xhtml content) { <form class="form-inline">{content}</form> }
  }

  /** Buttons. */
  module Button {
    /** A `button`. */
    function xhtml make_button(xhtml content, (Dom.event -> void) callback) { make({button: content, ~callback}, []) }

    /** A link that looks like a button. */
    function xhtml make_link(xhtml content, option(string) href, (Dom.event -> void) callback) {
      make({link: content, ~href, ~callback}, [])
    }

    /** A button with options, such as `[{primary}, {large}]`. */
    function xhtml make(WBootstrap.Button.type kind, list(WBootstrap.Button.option) options) {
      BootstrapMarkup.button(kind, options)
    }

    /** Gives a button the `primary` look. */
    function xhtml primary(xhtml markup) { Xhtml.update_class("btn-primary", markup) }

    /** Gives a button the `info` look. */
    function xhtml info(xhtml markup) { Xhtml.update_class("btn-info", markup) }

    /** Gives a button the `success` look. */
    function xhtml success(xhtml markup) { Xhtml.update_class("btn-success", markup) }

    /** Gives a button the `warning` look. */
    function xhtml warning(xhtml markup) { Xhtml.update_class("btn-warning", markup) }

    /** Gives a button the `danger` look. */
    function xhtml danger(xhtml markup) { Xhtml.update_class("btn-danger", markup) }

    /** Gives a button the `inverse` look. */
    function xhtml inverse(xhtml markup) { Xhtml.update_class("btn-inverse", markup) }

    /** Gives a button the `large` look. */
    function xhtml large(xhtml markup) { Xhtml.update_class("btn-large", markup) }

    /** Gives a button the `small` look. */
    function xhtml small(xhtml markup) { Xhtml.update_class("btn-small", markup) }

    /** Gives a button the `mini` look. */
    function xhtml mini(xhtml markup) { Xhtml.update_class("btn-mini", markup) }
  }

  /** Menus. */
  module Navigation {
    /** A bar across the page. */
    function xhtml navbar(xhtml content) {
      <div class="navbar"><div class="navbar-inner"><div class="container">{content}</div></div></div>
    }

    /** A bar that stays at the top or the bottom of the window. */
    function xhtml fixed_navbar(xhtml content, ({top} or {bottom}) side) {
      Xhtml.update_class(if (side == {top}) "navbar-fixed-top" else "navbar-fixed-bottom", navbar(content))
    }

    /** The site's name, for a bar. */
    function xhtml brand(xhtml name, option(string) href, (Dom.event -> void) callback) {
      <a class="brand" href={href} onclick={callback}>{name}</a>
    }

    /** An item that opens a menu. */
    function xhtml dropdown_li(xhtml title, option(string) href, list(WBootstrap.Navigation.elt) items) {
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
  }

  /** Messages that stand out. */
  module Alert {
    /** An alert in a colour. */
    function xhtml make(WBootstrap.Alert.type kind, WBootstrap.Alert.importance importance) {
      BootstrapMarkup.alert(kind, importance)
    }

    /** An alert of one line. */
    function xhtml make_alert(bool closable, WBootstrap.Alert.content alert) { make(~{alert, closable}, {`default`}) }

    /** Gives an alert the `error` look. */
    function xhtml error(xhtml markup) { Xhtml.update_class("alert-error", markup) }

    /** Gives an alert the `success` look. */
    function xhtml success(xhtml markup) { Xhtml.update_class("alert-success", markup) }

    /** Gives an alert the `info` look. */
    function xhtml info(xhtml markup) { Xhtml.update_class("alert-info", markup) }
  }

  /** Boxes. */
  module Div {
    /** A centred column. */
    function xhtml container(xhtml content) { <div class="container">{content}</div> }

    /** A column as wide as the window. */
    function xhtml container_fluid(xhtml content) { <div class="container-fluid">{content}</div> }

    /** The main content. */
    function xhtml content(xhtml content) { <div class="content">{content}</div> }

    /** A sunken box. */
    function xhtml well(xhtml content) { <div class="well">{content}</div> }

    /** A page's heading, with a line under it. */
    function xhtml page_header(int level, string title, option(string) subtitle) {
      <div class="page-header">{Typography.header(level, Option.map(Xhtml.of_string, subtitle), <>{title}</>)}</div>
    }
  }
}

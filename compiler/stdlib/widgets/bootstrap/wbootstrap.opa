package stdlib.widgets.bootstrap

BootstrapScript.register()

/** Functions that write Bootstrap's markup. */
module WBootstrap {
  /** Floats an element to the left. */
  function xhtml pull_left(xhtml markup) { Xhtml.update_class("pull-left", markup) }

  /** Floats an element to the right. */
  function xhtml pull_right(xhtml markup) { Xhtml.update_class("pull-right", markup) }

  /** Sets `data-toggle`. */
  function xhtml data_toggle(string widget, xhtml markup) {
    Xhtml.set_attribute("data-toggle", widget, markup)
  }

  /** Sets `data-target`. */
  function xhtml data_target(string selector, xhtml markup) {
    Xhtml.set_attribute("data-target", selector, markup)
  }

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
      BootstrapMarkup.heading(
        level,
        title <+> <>{Option.map(function(small) { <small>{" "}{small}</small> }, subtitle)}</>
      )
    }

    /** A name and its address. */
    function xhtml address(xhtml name, xhtml place) {
      <address><strong>{name}</strong><br/>{place}</address>
    }

    /** A quote and its author. */
    function xhtml blockquote(xhtml quote, xhtml author) {
      <blockquote><p>{quote}</p><small>{author}</small></blockquote>
    }

    /** A short form, which shows the long one as a tooltip. */
    function xhtml abbrev(string short, string long, bool uppercase) {
      <abbr title={long} class={if (uppercase) ["initialism"] else []}>{short}</abbr>
    }

    /** An older name for `Code.prettyprint`. */
    prettyprint = Code.prettyprint
  }

  /** Source code. */
  module Code {
    /** Code within a line. */
    function xhtml inline(string code) { <code>{code}</code> }

    /** A block of code, which scrolls if `limit_height` is set. */
    function xhtml block(string code, bool limit_height) {
      if (limit_height) <pre class="pre-scrollable">{code}</pre> else <pre>{code}</pre>
    }

    /** A block of code, with the classes that the script Prettify colours, if the page has it. */
    function xhtml prettyprint(string code, bool line_numbers, option(string) language) {
      marks = Option.to_list(Option.map("lang-" + _, language))
        ++ (if (line_numbers) ["linenums"] else [])
      <pre class={["prettyprint" | marks]}>{code}</pre>
    }
  }

  /** Lists. */
  module List {
    /** A list with bullets. */
    function xhtml unordered(list(xhtml) items) { <ul>{BootstrapMarkup.items(items)}</ul> }

    /** A list without bullets. */
    function xhtml unstyled(list(xhtml) items) {
      <ul class="unstyled">{BootstrapMarkup.items(items)}</ul>
    }

    /** A numbered list. */
    function xhtml ordered(list(xhtml) items) { <ol>{BootstrapMarkup.items(items)}</ol> }

    /** Terms and what they mean, one under the other or side by side. */
    function xhtml description(list(WBootstrap.List.description) parts, bool horizontal) {
      <dl class={if (horizontal) ["dl-horizontal"] else []}>{BootstrapMarkup.descriptions(parts)}</dl>
    }
  }

  /** Labels. */
  module Label {
    /** A coloured label, of markup or of a string. */
    function xhtml make('content content, WBootstrap.BadgeLabel.importance importance) {
      <span class={BootstrapMarkup.classes("label", [importance])}>{content}</span>
    }

    /** A grey label. */
    function xhtml make_simple('content content) { <span class="label">{content}</span> }

    /** An older name for `make_simple`. */
    make_label = make_simple

    /** Gives a label the `success` look. */
    function xhtml success(xhtml markup) { Xhtml.update_class("label-success", markup) }

    /** Gives a label the `warning` look. */
    function xhtml warning(xhtml markup) { Xhtml.update_class("label-warning", markup) }

    /** Gives a label the `important` look. */
    function xhtml important(xhtml markup) { Xhtml.update_class("label-important", markup) }

    /** Gives a label the `info` look. */
    function xhtml info(xhtml markup) { Xhtml.update_class("label-info", markup) }

    /** Gives a label the `inverse` look. */
    function xhtml inverse(xhtml markup) { Xhtml.update_class("label-inverse", markup) }

    /** An older name for `info`. */
    notice = info
  }

  /** Badges. */
  module Badge {
    /** A coloured badge, of markup or of a string. */
    function xhtml make('content content, WBootstrap.BadgeLabel.importance importance) {
      <span class={BootstrapMarkup.classes("badge", [importance])}>{content}</span>
    }

    /** A grey badge. */
    function xhtml make_simple('content content) { <span class="badge">{content}</span> }

    /** An older name for `make_simple`. */
    make_badge = make_simple

    /** Gives a badge the `success` look. */
    function xhtml success(xhtml markup) { Xhtml.update_class("badge-success", markup) }

    /** Gives a badge the `warning` look. */
    function xhtml warning(xhtml markup) { Xhtml.update_class("badge-warning", markup) }

    /** Gives a badge the `error` look. */
    function xhtml error(xhtml markup) { Xhtml.update_class("badge-important", markup) }

    /** Gives a badge the `info` look. */
    function xhtml info(xhtml markup) { Xhtml.update_class("badge-info", markup) }

    /** Gives a badge the `inverse` look. */
    function xhtml inverse(xhtml markup) { Xhtml.update_class("badge-inverse", markup) }
  }

  /** Tables, from the cells of their head and of their rows. */
  module Table {
    /** A table with some looks. */
    function xhtml table(
      WBootstrap.Table.elts head,
      list(WBootstrap.Table.elts) rows,
      list(WBootstrap.Table.decoration) looks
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

    /** A table whose row under the pointer is shaded. */
    function xhtml hover(WBootstrap.Table.elts head, list(WBootstrap.Table.elts) rows) {
      table(head, rows, [{hover}])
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

    /** Another name for `classic`. */
    vertical = classic

    /** An older name for `classic`. */
    stacked = classic

    /** A form for a search box. */
    function xhtml search(xhtml content) { <form class="form-search">{content}</form> }

    /** Groups of fields. */
    module Fieldset {
      /** Fields under a heading. */
      function xhtml make(option(xhtml) legend, list(xhtml) fields) {
        <fieldset>{Option.map(function(words) {
          <legend>{words}</legend>
        }, legend)}{fields}</fieldset>
      }
    }
  }

  /** Buttons. */
  Button = BootstrapButtons

  /** Menus. */
  Navigation = BootstrapNavigation

  /** Messages that stand out. */
  module Alert {
    /** An alert in a colour. */
    function xhtml make(WBootstrap.Alert.type kind, WBootstrap.Alert.importance importance) {
      BootstrapMarkup.alert(kind, importance)
    }

    /** An alert of one line. */
    function xhtml make_alert(bool closable, WBootstrap.Alert.content alert) {
      make(~{alert, closable}, {`default`})
    }

    /** Gives an alert the `error` look. */
    function xhtml error(xhtml markup) { Xhtml.update_class("alert-error", markup) }

    /** Gives an alert the `success` look. */
    function xhtml success(xhtml markup) { Xhtml.update_class("alert-success", markup) }

    /** Gives an alert the `info` look. */
    function xhtml info(xhtml markup) { Xhtml.update_class("alert-info", markup) }

    /** An alert with room for buttons. */
    function xhtml make_block(
      bool closable,
      option(xhtml) actions,
      WBootstrap.Alert.content block
    ) {
      make(~{block, actions, closable}, {`default`})
    }

    /** Gives an alert the `warning` look. */
    function xhtml warning(xhtml markup) { Xhtml.update_class("alert-warning", markup) }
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
      <div class="page-header">{Typography.header(
        level,
        Option.map(Xhtml.of_string, subtitle),
        <>{title}</>
      )}</div>
    }

    /** The inside of a box. */
    function xhtml inner(xhtml content) { <div class="inner">{content}</div> }
  }

  /** An older name for `Alert`. */
  Message = Alert

  /** Marks within a line. */
  module Span {
    /** What stands between two links. */
    function xhtml divider(xhtml content) { <span class="divider">{content}</span> }
  }

  /** Pictures that are links. */
  module Thumbnail {
    /** Pictures in rows. */
    function xhtml grid(list(WBootstrap.Thumbnail.img) pictures) {
      Media.grid(BootstrapMarkup.media(pictures))
    }
  }

  /** Like `Thumbnail`, for any markup. */
  module Media {
    /** Framed links in rows. */
    function xhtml grid(list(WBootstrap.Navigation.page_nav_elt) links) {
      <ul class="thumbnails">{BootstrapMarkup.frames(links)}</ul>
    }
  }

  /** What shows at which width of the window. */
  module Responsive {
    /** Shows or hides an element on some kinds of screen. */
    function xhtml decorate(list(WBootstrap.Responsive.visibility) rules, xhtml markup) {
      BootstrapMarkup.with_visibilities(rules, markup)
    }
  }
}

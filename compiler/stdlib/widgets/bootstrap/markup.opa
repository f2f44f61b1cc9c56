package stdlib.widgets.bootstrap

/** The longer pieces of `WBootstrap`. */
private module BootstrapMarkup {
  /** `"btn"` and `[{primary}]` give `["btn", "btn-primary"]`. */
  function list(string) classes(string base, list('look) looks) {
    function string class_of('look look) { base + "-" + %%cssValue%%(look) }
    [base | List.map(class_of, looks)]
  }

  function list(xhtml) items(list(xhtml) contents) {
    List.map(function(content) { <li>{content}</li> }, contents)
  }

  function list(xhtml) columns(list(WBootstrap.Grid.column) all) { List.map(column, all) }

  function xhtml column(WBootstrap.Grid.column cell) {
    offset = Option.map(function(int count) { " offset{count}" }, cell.offset) ? ""
    <div class="span{cell.span}{offset}">{cell.content}</div>
  }

  function xhtml heading(int level, xhtml content) {
    match (level) {
      case 1: <h1>{content}</h1>
      case 2: <h2>{content}</h2>
      case 3: <h3>{content}</h3>
      case 4: <h4>{content}</h4>
      case 5: <h5>{content}</h5>
      default: <h6>{content}</h6>
    }
  }

  function xhtml table_parts(WBootstrap.Table.elts head, list(WBootstrap.Table.elts) rows) {
    <thead>{table_row(function(content) { <th>{content}</th> }, head)}</thead>
      <+> <tbody>{List.map(table_row(function(content) { <td>{content}</td> }, _), rows)}</tbody>
  }

  function xhtml table_row((xhtml -> xhtml) tag, WBootstrap.Table.elts cells) {
    function xhtml cell(WBootstrap.Table.elt element) {
      match (element) {
        case {xhtml: content}: tag(content)
        case {xhtml: content, ~decorator}: decorator(tag(content))
      }
    }
    <tr>{List.map(cell, cells)}</tr>
  }

  function list('a) separated('a separator, list('a) all) {
    List.drop(1, List.flatten(List.map(function(item) { [separator, item] }, all)))
  }

  function xhtml button(WBootstrap.Button.type kind, list(WBootstrap.Button.option) options) {
    disabled = List.mem({disabled}, options)
    names = if (disabled) ["disabled" | classes("btn", options)] else classes("btn", options)
    match (kind) {
      case {button: content, ~callback}:
        <button type="button" class={names} disabled={disabled} onclick={callback}>{content}</button>
      case ~{link, href, callback}: <a class={names} href={href} onclick={callback}>{link}</a>
      case ~{input, callback}:
        <input type="button" class={names} value={input} disabled={disabled} onclick={callback}/>
    }
  }

  function xhtml menu(string names, list(WBootstrap.Navigation.elt) entries, bool stacked) {
    <ul class={if (stacked) names + " nav-stacked" else names}>{List.map(menu_item, entries)}</ul>
  }

  function xhtml menu_item(WBootstrap.Navigation.elt item) {
    match (item) {
      case ~{active, onclick, href}:
        <li class="active"><a href={href} onclick={onclick}>{active}</a></li>
      case ~{inactive, onclick, href}: <li><a href={href} onclick={onclick}>{inactive}</a></li>
      case {~disabled, onclick: _, href: _}: <li class="disabled"><a>{disabled}</a></li>
      case ~{custom_li}: custom_li
      case {divider}: <li class="divider"/>
    }
  }

  function xhtml alert(WBootstrap.Alert.type kind, WBootstrap.Alert.importance importance) {
    names = classes("alert", [importance])
    match (kind) {
      case {alert: message, ~closable}:
        <div class={names}>{close_button(closable)}<strong>{message.title}</strong>{" "}{message.description}</div>
      case ~{block, actions, closable}:
        <div class={["alert-block" | names]}>
          {close_button(closable)}<h4>{block.title}</h4><div>{block.description}</div>{actions}
        </div>
    }
  }

  function xhtml close_button(bool closable) {
    if (closable) {
      <button type="button" class="close" data-dismiss="alert" aria-label="Close">×</button>
    } else {
      <></>
    }
  }

  function list(xhtml) descriptions(list(WBootstrap.List.description) parts) {
    function xhtml part(WBootstrap.List.description one) {
      match (one) {
        case ~{title}: <dt>{title}</dt>
        case ~{description}: <dd>{description}</dd>
      }
    }
    List.map(part, parts)
  }

  function list(WBootstrap.Navigation.page_nav_elt) media(list(WBootstrap.Thumbnail.img) pictures) {
    List.map(function(~{href, onclick, src, alt}) {
      ~{href, onclick, content: <img src={src} alt={alt}/>}
    }, pictures)
  }

  function list(xhtml) frames(list(WBootstrap.Navigation.page_nav_elt) links) {
    items(List.map(function(~{href, onclick, content}) {
      <a class="thumbnail" href={href} onclick={onclick}>{content}</a>
    }, links))
  }

  /** Each with its names in Bootstrap 2 and in Bootstrap 3. */
  function xhtml with_visibilities(list(WBootstrap.Responsive.visibility) rules, xhtml markup) {
    function string names(WBootstrap.Responsive.visibility rule) {
      match (rule) {
        case {visible_phone}: "visible-phone visible-xs"
        case {visible_tablet}: "visible-tablet visible-sm"
        case {visible_desktop}: "visible-desktop visible-md"
        case {visible_large}: "visible-lg"
        case {hidden_phone}: "hidden-phone hidden-xs"
        case {hidden_tablet}: "hidden-tablet hidden-sm"
        case {hidden_desktop}: "hidden-desktop hidden-md"
        case {hidden_large}: "hidden-lg"
      }
    }
    List.fold(Xhtml.update_class, List.map(names, rules), markup)
  }
}

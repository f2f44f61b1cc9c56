package stdlib.widgets.bootstrap

/** A column of the grid: its width, the empty columns before it, and its content. */
type WBootstrap.Grid.column = {int span, option(int) offset, xhtml content}

/** A button, a link or an `input` that looks like a button. */
type WBootstrap.Button.type =
  {xhtml button, (Dom.event -> void) callback}
  or {xhtml link, option(string) href, (Dom.event -> void) callback}
  or {string input, (Dom.event -> void) callback}

/** The size, the colour or the state of a button. */
type WBootstrap.Button.option =
  {normal}
  or {mini}
  or {small}
  or {large}
  or {enabled}
  or {disabled}
  or {`default`}
  or {primary}
  or {info}
  or {success}
  or {warning}
  or {danger}
  or {inverse}

/** The colour of a label or a badge. */
type WBootstrap.BadgeLabel.importance =
  {`default`}
  or {success}
  or {warning}
  or {important}
  or {info}
  or {inverse}
  or {primary}

/** An item of a menu. */
type WBootstrap.Navigation.elt =
  {xhtml active, (Dom.event -> void) onclick, option(string) href}
  or {xhtml inactive, (Dom.event -> void) onclick, option(string) href}
  or {xhtml disabled, (Dom.event -> void) onclick, option(string) href}
  or {xhtml custom_li}
  or {divider}

/** The text of an alert. */
type WBootstrap.Alert.content = {string title, xhtml description}

/** An alert of one line, or a block with room for buttons. */
type WBootstrap.Alert.type =
  {WBootstrap.Alert.content alert, bool closable}
  or {WBootstrap.Alert.content block, option(xhtml) actions, bool closable}

/** The colour of an alert. */
type WBootstrap.Alert.importance = {`default`} or {warning} or {error} or {success} or {info}

/** A cell of a table. `decorator` changes its `td` or `th`. */
type WBootstrap.Table.elt = {xhtml xhtml} or {xhtml xhtml, (xhtml -> xhtml) decorator}

/** The cells of a row. */
type WBootstrap.Table.elts = list(WBootstrap.Table.elt)

/** The look of a table. */
type WBootstrap.Table.decoration = {bordered} or {striped} or {condensed} or {hover}

/** Some looks of a table. */
type WBootstrap.Table.decorations = list(WBootstrap.Table.decoration)

/** A term, or what it means. */
type WBootstrap.List.description = {xhtml title} or {xhtml description}

/** A link and what a click on it does. */
type WBootstrap.Navigation.page_nav_elt = {
  option(string) href,
  (Dom.event -> void) onclick,
  xhtml content
}

/** A picture that is a link. */
type WBootstrap.Thumbnail.img = {
  option(string) href,
  (Dom.event -> void) onclick,
  string src,
  string alt
}

/** A button of a group. */
type WBootstrap.Button.button = {
  WBootstrap.Button.type bt_type,
  list(WBootstrap.Button.option) bt_options
}

/** Buttons that touch. */
type WBootstrap.Button.group = list(WBootstrap.Button.button)

/** A kind of screen on which an element shows, or does not. */
type WBootstrap.Responsive.visibility =
  {visible_phone}
  or {visible_tablet}
  or {visible_desktop}
  or {visible_large}
  or {hidden_phone}
  or {hidden_tablet}
  or {hidden_desktop}
  or {hidden_large}

/** An older name for `WBootstrap.Alert.type`. */
type WBootstrap.Message.type = WBootstrap.Alert.type

/** An older name for `WBootstrap.Alert.importance`. */
type WBootstrap.Message.importance = WBootstrap.Alert.importance

/** An older name for `WBootstrap.Alert.content`. */
type WBootstrap.Message.content = WBootstrap.Alert.content

/** An older name for `WBootstrap.BadgeLabel.importance`. */
type WBootstrap.Label.importance = WBootstrap.BadgeLabel.importance

/** An older name for `WBootstrap.BadgeLabel.importance`. */
type WBootstrap.Badge.importance = WBootstrap.BadgeLabel.importance

/** An older name for `WBootstrap.Navigation.page_nav_elt`. */
type WBootstrap.Media.media = WBootstrap.Navigation.page_nav_elt

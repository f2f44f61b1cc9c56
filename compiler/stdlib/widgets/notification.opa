package stdlib.widgets.notification

WidgetParts.register()

/** The looks of a box and of its parts, its width, and its least height. */
type WNotification.config_box = {
  WStyler.styler style_top,
  WStyler.styler style_content,
  WStyler.styler style_buttons,
  WStyler.styler style_main,
  int sizex,
  int sizey
}

/** The looks of the box, and of the veil behind it. */
type WNotification.config = {WNotification.config_box style_box, WStyler.styler style_back}

/** The id of the widget, and that of one box in it. */
type WNotification.box_id = (string, string)

/** A button of a box. Its action closes the box with `WNotification.destroy`. */
type WNotification.button = {string label, (WNotification.box_id -> void) action}

/** How quickly a box comes and goes. */
type WNotification.fade = {none} or {slow} or {`default`} or {fast}

/**
 * A `modal` box veils the page, a `loose` one also closes on a click beside it, and a `free` one has no veil.
 * With a `delay`, it closes after that many milliseconds.
 */
type WNotification.box = {
  {modal} or {loose} or {free} mode,
  WNotification.fade fade,
  option(int) delay,
  xhtml title,
  xhtml content,
  {list(WNotification.button) standard}
    or {(WNotification.box_id -> xhtml) customized}
    or {no_buttons} buttons
}

/** Boxes over the page, with a message and buttons. */
module WNotification {
  /** A white box, 400 pixels wide. */
  WNotification.config_box default_config_box = {
    style_top: {class: ["opa-notice-title"]},
    style_content: WStyler.empty,
    style_buttons: {class: ["opa-notice-buttons"]},
    style_main: {class: ["opa-panel"]},
    sizex: 400,
    sizey: 0
  }

  /** That box, on a grey veil. */
  WNotification.config default_config = {
    style_box: default_config_box,
    style_back: {class: ["opa-shade"]}
  }

  /** The place that boxes go to. Put it in the page once. */
  function xhtml html(WNotification.config _config, string id) { <div id={id}/> }

  /** A new id for a box of that widget. */
  function WNotification.box_id box_id(string id) { (id, Dom.fresh_id()) }

  private function WNotification.button closing(string label, (-> void) then) {
    {
      ~label,
      action: function(box) {
        destroy({`default`}, box)
        then()
      }
    }
  }

  private function WNotification.box asking(
    string title,
    xhtml content,
    list(WNotification.button) standard
  ) {
    {
      mode: {modal},
      fade: {`default`},
      delay: none,
      title: <>{title}</>,
      ~content,
      buttons: ~{standard}
    }
  }

  private function WNotification.box telling(string title, xhtml content) {
    asking(title, content, [closing("OK", function() { void })])
  }

  /** A message with an OK button. */
  function WNotification.box default_info(xhtml content) { telling("Information", content) }

  /** A warning with an OK button. */
  function WNotification.box default_warning(xhtml content) { telling("Warning", content) }

  /** An error with an OK button. */
  function WNotification.box default_error(xhtml content) { telling("Error", content) }

  /** A question. `answer` gets `true` for OK, and `false` for Cancel. */
  function WNotification.box default_confirm(xhtml content, (bool -> void) answer) {
    asking("Confirmation", content, [
      closing("OK", function() { answer(true) }),
      closing("Cancel", function() { answer(false) })
    ])
  }

  /** Shows a box. */
  function void notify(
    WNotification.config config,
    WNotification.box_id ids,
    WNotification.box box
  ) {
    looks = config.style_box
    function xhtml button(~{label, action}) {
      WidgetParts.button(WidgetParts.look("opa-button"), label, <>{label}</>, function() {
        action(ids)
      })
    }
    buttons = match (box.buttons) {
      case ~{standard}: <>{List.map(button, standard)}</>
      case ~{customized}: customized(ids)
      case {no_buttons}: <></>
    }
    dialog =
      <div
        class="opa-notice"
        role="alertdialog"
        aria-labelledby="{ids.f2}_title"
        tabindex="-1"
        style="width: {looks.sizex}px; min-height: {looks.sizey}px"
      >
        {WStyler.add(looks.style_top, <div id="{ids.f2}_title">{box.title}</div>)}
        {WStyler.add(looks.style_content, <div>{box.content}</div>)}
        {WStyler.add(looks.style_buttons, <div>{buttons}</div>)}
      </div>
    veil =
      if (box.mode == {free}) <></> else WStyler.add(config.style_back, <div class="opa-veil"/>)
    show(
      ids,
      <div id={ids.f2}>{veil}{WStyler.add(looks.style_main, dialog)}</div>,
      box.fade,
      box.mode == {loose},
      box.delay
    )
  }

  /** Closes a box. */
  client function void destroy(WNotification.fade fade, WNotification.box_id ids) {
    box = Dom.resolve(#{ids.f2})
    Dom.set_attribute_unsafe(box, "inert", "inert")
    _ = Dom.transition(
      Dom.select_children(box),
      Dom.Effect.with_duration({millisec: duration(fade)}, Dom.Effect.fade_out())
    )
    Scheduler.sleep(duration(fade), function() { Dom.remove(box) })
  }

  private function int duration(WNotification.fade fade) {
    match (fade) {
      case {none}: 0
      case {fast}: 100
      case {`default`}: 200
      case {slow}: 600
    }
  }

  private client function void show(
    WNotification.box_id ids,
    xhtml box,
    WNotification.fade fade,
    bool is_loose,
    option(int) delay
  ) {
    #{ids.f1} =+ box
    Dom.set_style_property_unsafe(
      Dom.select_children(#{ids.f2}),
      "animation",
      "opa-appear {duration(fade)}ms"
    )
    // On a button, the key that opened the box would press it too.
    Dom.give_focus(WidgetParts.within(ids.f2, ".opa-notice"))
    if (is_loose) {
      ignore(
        Dom.bind(WidgetParts.within(ids.f2, ".opa-veil"), {click}, function(_) {
          destroy(fade, ids)
        })
      )
    }
    Option.iter(Scheduler.sleep(_, function() { destroy(fade, ids) }), delay)
  }
}

package stdlib.widgets.bootstrap.modal

BootstrapScript.register()

/**
 * `backdrop` darkens the page, `static` keeps the dialog open on a click outside it,
 * `keyboard` lets Escape close it, and `show` opens it at once.
 */
type Modal.options = {bool backdrop, bool static, bool keyboard, bool show}

/** Dialogs over the page. A link with `data-toggle="modal"` and `href="#id"` opens one. */
module Modal {
  /** A backdrop, and closing by Escape or a click outside. */
  Modal.options default_options = {backdrop: true, static: false, keyboard: true, show: false}

  /** A dialog with a title, a body and a footer. It is hidden until it is opened. */
  function xhtml make(string id, xhtml title, xhtml body, xhtml footer, Modal.options options) {
    dialog =
      <div
        id={id}
        class="modal hide"
        role="dialog"
        aria-modal="true"
        aria-labelledby="{id}_title"
        tabindex="-1"
        data-backdrop={backdrop(options)}
        data-keyboard={options.keyboard}
      >
        <div class="modal-header">
          <button type="button" class="close" data-dismiss="modal" aria-label="Close">×</button>
          <h3 id="{id}_title">{title}</h3>
        </div>
        <div class="modal-body">{body}</div>
        <div class="modal-footer">{footer}</div>
      </div>
    if (options.show) <>{dialog}<span onready={function(_) { show(#{id}) }}/></> else dialog
  }

  /** Applies options to a dialog whose markup is your own. */
  function void init(dom target, Modal.options options) {
    Dom.set_attribute_unsafe(target, "data-backdrop", backdrop(options))
    Dom.set_attribute_unsafe(target, "data-keyboard", Bool.to_string(options.keyboard))
    if (options.show) show(target)
  }

  /** Opens a dialog. */
  function void show(dom target) { BootstrapScript.send(target, "modal-show") }

  /** Closes a dialog. */
  function void hide(dom target) { BootstrapScript.send(target, "modal-hide") }

  /** Opens a closed dialog, and closes an open one. */
  function void toggle(dom target) { BootstrapScript.send(target, "modal-toggle") }

  private function string backdrop(Modal.options options) {
    if (options.backdrop && options.static) "static" else Bool.to_string(options.backdrop)
  }
}

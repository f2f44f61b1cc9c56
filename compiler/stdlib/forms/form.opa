package stdlib.web.forms

/** What a form's function is told. It reads the fields with `Field.get_value`. */
type Form.data = {SimpleForm}

/** The settings of a form: the id of its element. */
type Form.config = {string id}

/** A form, and what to do once all its fields are valid. */
abstract type Form.form = {string id, (Form.data -> void) on_submit}

/** Forms that check their fields before they are submitted. Their markup is that of the Bootstrap theme. */
module Form {
  /** A form that calls `on_submit` when it is submitted and valid. `settings` is usually `{}`. */
  function Form.form make((Form.data -> void) on_submit, ({} or {Form.config params}) settings) {
    match (settings) {
      case ~{params}: {id: params.id, ~on_submit}
      default: {id: Dom.fresh_id(), ~on_submit}
    }
  }

  /** The `form` element around a body, which holds the results of `Field.render`. */
  function xhtml render(Form.form form, xhtml body) {
    id = form.id
    <form
      id={id}
      class="form-horizontal"
      novalidate="novalidate"
      onready={function(_) { FormSending.watch(id) }}
      onsubmit={function(_) { submit(form) }}
    >
      {body}
    </form>
  }

  /** A handler that submits the form, for a button or a link, which may be outside it. */
  function (Dom.event -> void) submit_action(Form.form form) {
    id = form.id
    function(_) { FormSending.request(id) }
  }

  private client function void submit(Form.form form) {
    if (FormSending.check(form.id)) form.on_submit({SimpleForm})
  }
}

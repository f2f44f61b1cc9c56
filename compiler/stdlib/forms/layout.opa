package stdlib.web.forms

/** Draws and checks the fields of a `FormBuilder`. */
private module FormLayout {
  FormBuilder.field_builder builder = {
    mk_label: function(~{ids, style, data}) {
      mark =
        if (data.optionality == {optional}) {
          WStyler.add(style.non_required_style, <span/>)
        } else {
          WStyler.add(style.required_style, <span aria-hidden="true">{" *"}</span>)
        }
      WStyler.add(
        style.label_style(false),
        <label id={ids.label_id} for={ids.input_id}>{data.label}{mark}</label>
      )
    },
    mk_input: function(input, ~{ids, style, data}) {
      described = Xhtml.set_attribute("aria-describedby", "{ids.error_id} {ids.hint_id}", input)
      required = Xhtml.set_attribute(
        "aria-required",
        Bool.to_string(data.optionality != {optional}),
        described
      )
      WStyler.add(style.input_style(false), required)
    },
    mk_hint: function(~{ids, style, data}) {
      shown = WStyler.add(
        style.hint_style,
        box("{ids.hint_id}_text", style.hint_elt_type == {inline}, <>{data.hint}</>)
      )
      <span
        id={ids.hint_id}
        style={if (style.hint_elt_type == {always_visible}) none else some("display: none")}
      >
        {shown}
      </span>
    },
    mk_err: function(~{ids, style, ...}) {
      place = box(ids.error_id, style.error_elt_type == {inline}, <></>)
      WStyler.add(style.error_style, Xhtml.set_attribute("aria-live", "polite", place))
    },
    mk_field: function(~{label, input, hint, err, data}) {
      right = WStyler.add(data.style.field_right_col_style, <div>{input}{" "}{err}{hint}</div>)
      WStyler.add(
        data.style.field_complete_style(false),
        <div id={data.ids.field_id}>{label}{right}</div>
      )
    }
  }

  private function xhtml box(string id, bool inline, xhtml content) {
    if (inline) <span id={id}>{content}</span> else <div id={id}>{content}</div>
  }

  function outcome(option('ty), xhtml) verdict(FormBuilder.field('ty) field) {
    match (field.converter.accessor(field.data), field.data.optionality) {
      case (~{value}, _): Outcome.map_success(some)(field.validator(value))
      case (~{conversion_error}, _): {failure: conversion_error}
      case ({no_value}, ~{required}): {failure: required}
      case ({no_value}, {optional}): {success: none}
    }
  }

  function xhtml field(FormBuilder.form_config config, FormBuilder.field('ty) field) {
    ~{builder: parts, style, ...} = config
    id = field.data.id
    ids = {
      input_id: id,
      field_id: id + "_field",
      label_id: id + "_label",
      hint_id: id + "_hint",
      error_id: id + "_error"
    }
    data = {~ids, ~style, data: field.data}
    function bool check() {
      mistake = match (verdict(field)) {
        case ~{failure}: some(failure)
        case {success: _}: none
      }
      is_wrong = Option.is_some(mistake)
      looks = [
        (ids.field_id, style.field_complete_style(is_wrong)),
        (ids.label_id, style.label_style(is_wrong)),
        (ids.input_id, style.input_style(is_wrong))
      ]
      show_verdict(ids, mistake, looks)
      not(is_wrong)
    }
    input = parts.mk_input(
      field.converter.render({~data, initial_value: field.initial_value}),
      data
    )
    whole = parts.mk_field(
      ~{
        label: parts.mk_label(data),
        input,
        hint: parts.mk_hint(data),
        err: parts.mk_err(data),
        data
      }
    )
    watched(
      whole,
      ids,
      if (style.hint_elt_type == {always_visible}) none else some(style.fade_duration),
      check
    )
  }

  private function xhtml watched(
    xhtml whole,
    FormBuilder.field_ids ids,
    option(Dom.Effect.duration) fading,
    (-> bool) check
  ) {
    <>{whole}<span hidden="hidden" onready={function(_) { watch(ids, fading, check) }}/></>
  }

  private client function void watch(
    FormBuilder.field_ids ids,
    option(Dom.Effect.duration) fading,
    (-> bool) check
  ) {
    input = #{ids.input_id}
    function void fade_hint(Dom.event.kind kind, Dom.animation effect) {
      function void play(duration) {
        ignore(Dom.transition(#{ids.hint_id}, Dom.Effect.with_duration(duration, effect)))
      }
      ignore(Dom.bind(input, kind, function(_) { Option.iter(play, fading) }))
    }
    void _ = %%formAddCheck%%(input, check)
    _ = Dom.bind(input, {change}, function(_) { ignore(check()) })
    fade_hint({focus}, Dom.Effect.fade_in())
    fade_hint({blur}, Dom.Effect.fade_out())
  }

  private client function void show_verdict(
    FormBuilder.field_ids ids,
    option(xhtml) mistake,
    list((string, WStyler.styler)) looks
  ) {
    #{ids.error_id} = mistake
    WidgetParts.set_flag(#{ids.input_id}, "aria-invalid", Option.is_some(mistake))
    List.iter(function((id, styler)) { WStyler.set_dom(styler, id) }, looks)
  }

  function xhtml form(string id, xhtml body, (-> void) on_submit) {
    <form
      id={id}
      novalidate="novalidate"
      onready={function(_) { FormSending.watch(id) }}
      onsubmit={function(_) { submit(id, on_submit) }}
    >{body}</form>
  }

  private client function void submit(string id, (-> void) on_submit) {
    if (FormSending.check(id)) on_submit()
  }
}

/** What `Form` and `FormBuilder` do alike when a form is sent. */
private module FormSending {
  client function void watch(string id) { %%formWatchClicks%%(#{id}) }

  /** Sends the form, unless the button that asks for this has just done so by being a button. */
  client function void request(string id) {
    Scheduler.yield()
    if (not(%%formTakeSendingClick%%(#{id}))) Dom.trigger(#{id}, {submit})
  }

  /** Every check runs, so that all the mistakes show at once. */
  client function bool check(string id) {
    list(-> bool) checks = %%formBeginSubmit%%(#{id})
    is_right = not(List.mem(false, List.map(function(passes) { passes() }, checks)))
    if (not(is_right)) {
      Dom.give_focus(Dom.select_first_one(WidgetParts.within(id, "[aria-invalid=true]")))
    }
    is_right
  }
}

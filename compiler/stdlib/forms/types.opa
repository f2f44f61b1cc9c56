package stdlib.web.forms

/** What a password must have, and the words for each lack. */
type FormBuilder.passwd_validator_spec = {
  int min_length,
  bool force_uppercase,
  bool force_digit,
  bool force_special_char,
  bool error_msg_shows_all_reqs,
  (xhtml -> xhtml) error_msg_emph,
  (list(xhtml) -> xhtml) error_formatter,
  (int -> xhtml) min_length_err_msg,
  xhtml force_uppercase_err_msg,
  xhtml force_digit_err_msg,
  xhtml force_special_char_err_msg
}

/** What a field holds: nothing, text that is no value of its type, or a value. */
type FormBuilder.field_value('ty) = {no_value} or {xhtml conversion_error} or {'ty value}

/** A field's id, which is that of its input, its label, its hint, and what to say if it is required and left empty. */
type FormBuilder.field_data = {
  string id,
  string label,
  option(xhtml) hint,
  {optional} or {xhtml required} optionality
}

/** Reads a field from the page. */
type FormBuilder.field_accessor('ty) = FormBuilder.field_data -> FormBuilder.field_value('ty)

/** Draws a field's input. */
type FormBuilder.field_renderer('ty) = {
    FormBuilder.field_rendering_data data,
    option('ty) initial_value
  } -> xhtml

/** Accepts a value, perhaps changed, or says what is wrong with it. */
type FormBuilder.field_validator('ty) = 'ty -> outcome('ty, xhtml)

/** A kind of field: how it is drawn, and how it is read. */
type FormBuilder.field_converter('ty) = {
  FormBuilder.field_renderer('ty) render,
  FormBuilder.field_accessor('ty) accessor
}

/** A field whose values have the type `'ty`. */
abstract type FormBuilder.field('ty) = {
  FormBuilder.field_data data,
  FormBuilder.field_converter('ty) converter,
  FormBuilder.field_validator('ty) validator,
  option('ty) initial_value
}

/**
 * The looks of a form. Those that are functions are told whether the field is in error.
 * A hint that is not `always_visible` shows while its field has the focus.
 */
type FormBuilder.style = {
  WStyler.styler form_style,
  (bool -> WStyler.styler) field_complete_style,
  WStyler.styler field_right_col_style,
  (bool -> WStyler.styler) label_style,
  (bool -> WStyler.styler) input_style,
  WStyler.styler hint_style,
  WStyler.styler error_style,
  WStyler.styler non_required_style,
  WStyler.styler required_style,
  {always_visible} or {inline} or {block} hint_elt_type,
  {inline} or {block} error_elt_type,
  Dom.Effect.duration fade_duration
}

/** The ids of a field and of its parts. */
type FormBuilder.field_ids = {
  string field_id,
  string input_id,
  string label_id,
  string hint_id,
  string error_id
}

/** All that is known of a field when it is drawn. */
type FormBuilder.field_rendering_data = {
  FormBuilder.field_ids ids,
  FormBuilder.style style,
  FormBuilder.field_data data
}

/** Draws each part of a field, and puts the parts together. */
type FormBuilder.field_builder = {
  (FormBuilder.field_rendering_data -> xhtml) mk_label,
  (xhtml, FormBuilder.field_rendering_data -> xhtml) mk_input,
  (FormBuilder.field_rendering_data -> xhtml) mk_hint,
  (FormBuilder.field_rendering_data -> xhtml) mk_err,
  ({
      xhtml label,
      xhtml input,
      xhtml hint,
      xhtml err,
      FormBuilder.field_rendering_data data
    } -> xhtml) mk_field
}

/** A form's id, where an empty one asks for a fresh one, its layout and its looks. */
type FormBuilder.form_config = {
  string id,
  FormBuilder.field_builder builder,
  FormBuilder.style style
}

/** Says that a form was sent. Read its fields with `get_field_value`. */
abstract type FormBuilder.form_data = void

/** A form. */
abstract type FormBuilder.form = {
  FormBuilder.form_config config,
  (FormBuilder.form_data -> void) on_submit
}

package stdlib.core

/** A JSON value. `null` is read as an empty `Record`. */
type RPC.Json.json =
  {int Int}
  or {float Float}
  or {string String}
  or {bool Bool}
  or {list(RPC.Json.json) List}
  or {list((string, RPC.Json.json)) Record}

/** JSON to and from text. */
module Json {
  /** The value as JSON text, without spaces. */
  function string serialize(RPC.Json.json json) { %%jsonToString%%(json) }

  /** Another name for `serialize`. */
  to_string = serialize

  /** Another name for `serialize`. */
  serialize_opt = serialize

  /** Reads JSON text, if it is well formed. */
  function option(RPC.Json.json) deserialize(string source) { %%jsonOfString%%(source) }

  /** Another name for `deserialize`. */
  of_string = deserialize

  /** Another name for `deserialize`. */
  deserialize_opt = deserialize

  /** The float as text. */
  serialize_float = Float.to_string

  /** Sorts the fields of every record by name. */
  function RPC.Json.json sort(RPC.Json.json json, order(string, 'label) by) {
    match (json) {
      case {List: items}: {List: List.map(sort(_, by), items)}
      case {Record: fields}:
        sorted = List.sort_with_order(Order.make_by(_.f1, by), fields)
        {Record: List.map(function((name, value)) { (name, sort(value, by)) }, sorted)}
      default: json
    }
  }

  /** The name of the value's case, such as `"Int"`. */
  function string get_type(RPC.Json.json json) {
    match (json) {
      case {Int: _}: "Int"
      case {Float: _}: "Float"
      case {String: _}: "String"
      case {Bool: _}: "Bool"
      case {List: _}: "List"
      case {Record: _}: "Record"
    }
  }
}

/** The content of a JSON value, if it is of the kind asked for. */
module JsonOpa {
  /** An int. */
  function option(int) to_int(RPC.Json.json json) { OpaSerialize.Json.unserialize(json) }

  /** Any number, as a float. */
  function option(float) to_float(RPC.Json.json json) { OpaSerialize.Json.unserialize(json) }

  /** A string. */
  function option(string) to_string(RPC.Json.json json) { OpaSerialize.Json.unserialize(json) }

  /** A boolean. */
  function option(bool) to_bool(RPC.Json.json json) { OpaSerialize.Json.unserialize(json) }

  /** An empty record. */
  function option(void) to_void(RPC.Json.json json) { OpaSerialize.Json.unserialize(json) }

  /** The items of a list. */
  function option(list(RPC.Json.json)) to_list(RPC.Json.json json) {
    OpaSerialize.Json.unserialize(json)
  }

  /** The fields of a record, by name. */
  function option(stringmap(RPC.Json.json)) record_fields(RPC.Json.json json) {
    match (json) {
      case {Record: fields}: some(Map.of_list(fields))
      default: none
    }
  }
}

/** A value that is on its way to or from text. */
type OpaSerialize.unser = RPC.Json.json

/**
 * Values of any type to and from JSON. A record is an object, so `some(1)` is `{"some":1}`; a list is an array, and a
 * map an array of `[key, value]`. Serializing a function fails. Reading gives `none` unless the JSON fits the type.
 */
module OpaSerialize {
  /** The value as JSON text. */
  function string serialize('a value) { serialize_with_type(@typeof(value), value) }

  /** The value as JSON text, given its type. */
  function string serialize_with_type(OpaType.ty ty, 'a value) {
    finish_serialize(partial_serialize(value, ty))
  }

  /** The value as JSON, given its type. */
  function RPC.Json.json partial_serialize('a value, OpaType.ty ty) { %%valueToJson%%(ty, value) }

  /** JSON as text. */
  finish_serialize = @toplevel.Json.serialize

  /** Reads JSON text as a value of the type that the result is used at, which `ty` must describe. */
  function option('a) unserialize(string source, OpaType.ty ty) {
    Option.bind(finish_unserialize(_, ty), partial_unserialize(source))
  }

  /** Text as JSON. */
  partial_unserialize = @toplevel.Json.deserialize

  /** Reads JSON as a value of the type that the result is used at, which `ty` must describe. */
  function option('a) finish_unserialize(RPC.Json.json json, OpaType.ty ty) {
    %%valueOfJson%%(@typeval('a), ty, json)
  }

  /** The value as in a string insert. */
  to_string = OpaValue.to_string

  /** To and from JSON text. */
  module String {
    /** The value as JSON text. */
    serialize = OpaSerialize.serialize

    /** Reads JSON text as a value of the type that the result is used at. */
    function option('a) unserialize(string source) {
      OpaSerialize.unserialize(source, @typeval('a))
    }
  }

  /** To and from `RPC.Json.json`. */
  module Json {
    /** The value as JSON. */
    function RPC.Json.json serialize('a value) { partial_serialize(value, @typeof(value)) }

    /** Reads JSON as a value of the type that the result is used at. Fields may be in any order. */
    function option('a) unserialize(RPC.Json.json json) { finish_unserialize(json, @typeval('a)) }

    /** Another name for `unserialize`. */
    unserialize_unsorted = unserialize

    /** Another name for `OpaSerialize.finish_unserialize`. */
    unserialize_with_ty = finish_unserialize
  }
}

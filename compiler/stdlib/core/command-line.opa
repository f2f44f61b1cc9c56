package stdlib.core

/** The new state after an option or a parameter, and whether a further parameter is barred, needed or allowed. */
type CommandLine.change_state('state) = {'state no_params} or {'state params} or {'state opt_params}

/** One option: its names, its help, what meeting it does, and how each of its parameters is read. */
type CommandLine.parser('state) = {
  list(string) names,
  string param_doc,
  string description,
  ('state -> CommandLine.change_state('state)) on_encounter,
  ('state -> Parser.general_parser(CommandLine.change_state('state))) on_param
}

/** How to read an argument that belongs to no option. */
type CommandLine.anonymous_parser('state) = {
  string filter,
  string description,
  ('state -> Parser.general_parser('state)) parse
}

/** A group of options, and the state that they start from. */
type CommandLine.family('state) = {
  string title,
  'state init,
  list(CommandLine.parser('state)) parsers,
  list(CommandLine.anonymous_parser('state)) anonymous
}

/** Reading the program's arguments, which are the project's `args`. */
module CommandLine {
  /** All the arguments. */
  function list(string) args() { %%commandLineArguments%%() }

  /**
   * The state after the family's options, each written `--name value` or `--name=value`. Other arguments are passed
   * over. It fails if a needed parameter is missing or wrong. With `--help`, it also prints the family's options.
   */
  function 'state filter(CommandLine.family('state) family) {
    if (List.mem("--help", args())) print(CommandLineReader.help(family))
    CommandLineReader.read(family, List.collect(CommandLineReader.split, args()), family.init)
  }

  /** An option without names, to start from with `with`. It needs one parameter, so set its `on_param`. */
  CommandLine.parser('state) default_parser = {
    names: [],
    param_doc: "",
    description: "",
    on_encounter: function(state) { {params: state} },
    on_param: no_params
  }

  /** An `on_param` that accepts nothing. */
  function Parser.general_parser(CommandLine.change_state('state)) no_params('state _state) {
    Rule.fail
  }

  /** Makes an `on_param` for exactly one parameter from a parser of the new state. */
  function singleton(('state -> Parser.general_parser('state)) read) {
    function(state) { Rule.map(read(state), CommandLineReader.finished) }
  }

  /** An option without a parameter: `switch(names, description)(update)`. */
  function switch(list(string) names, string description) {
    function(('state -> 'state) update) {
      CommandLine.parser('state) option = {default_parser with
        ~names,
        ~description,
        on_encounter: compose(CommandLineReader.finished, update)
      }
      option
    }
  }

  /** An option with a string: `string(names, description, param_doc)(update)`. */
  function string(names, description, param_doc) {
    CommandLineReader.with_value(Rule.consume, names, description, param_doc, _)
  }

  /** Like `string`, with a text. */
  function text(names, description, param_doc) {
    CommandLineReader.with_value(
      Rule.map(Rule.consume, Text.cons),
      names,
      description,
      param_doc,
      _
    )
  }

  /** Like `string`, with an int. */
  function int(names, description, param_doc) {
    CommandLineReader.with_value(Rule.integer, names, description, param_doc, _)
  }

  /** Like `string`, with a float. */
  function float(names, description, param_doc) {
    CommandLineReader.with_value(Rule.float, names, description, param_doc, _)
  }

  /** Like `string`, with `true` or `false`. */
  function bool(names, description, param_doc) {
    CommandLineReader.with_value(Rule.bool, names, description, param_doc, _)
  }

  /** Like `string`, with one of some words, each standing for a value. */
  function `case`(names, list((string, 'a)) choices, description, param_doc) {
    CommandLineReader.with_value(
      Rule.of_map(StringMap.From.assoc_list(choices)),
      names,
      description,
      param_doc,
      _
    )
  }
}

private module CommandLineReader {
  function CommandLine.change_state('state) finished('state state) { {no_params: state} }

  function CommandLine.parser('state) with_value(
    Parser.general_parser('a) rule,
    list(string) names,
    string description,
    string param_doc,
    ('a, 'state -> 'state) update
  ) {
    function on_param(state) { parser { case value=rule Rule.eos: finished(update(value, state)) } }
    {CommandLine.default_parser with ~names, ~description, ~param_doc, ~on_param}
  }

  function list(string) split(string argument) {
    match (UriParts.cut("=", argument)) {
      case (name, {some: value}):
        if (String.has_prefix("--", name)) [name, "\\" + value] else [argument]
      default: [argument]
    }
  }

  /** What starts with a dash is an option. A backslash in front makes it a parameter. */
  function option(string) as_parameter(string argument) {
    if (String.has_prefix("-", argument)) none
    else if (String.has_prefix("\\", argument)) some(String.drop_left(1, argument))
    else some(argument)
  }

  function 'state read(CommandLine.family('state) family, list(string) arguments, 'state state) {
    match (arguments) {
      case []: state
      case [argument | rest]:
        match (List.find(function(known) { List.mem(argument, known.names) }, family.parsers)) {
          case {some: known}:
            (next, remaining) = read_parameters(known, argument, known.on_encounter(state), rest)
            read(family, remaining, next)
          case {none}:
            function attempt(anonymous) {
              Option.bind(Parser.try_parse(anonymous.parse(state), _), as_parameter(argument))
            }
            read(family, rest, List.find_map(attempt, family.anonymous) ? state)
        }
    }
  }

  function ('state, list(string)) read_parameters(
    CommandLine.parser('state) known,
    string name,
    CommandLine.change_state('state) change,
    list(string) arguments
  ) {
    function next_parameter(state) {
      parameter = Option.bind(as_parameter, List.head_opt(arguments))
      step = Option.bind(Parser.try_parse(known.on_param(state), _), parameter)
      Option.map(read_parameters(known, name, _, List.drop(1, arguments)), step)
    }
    match (change) {
      case {no_params: state}: (state, arguments)
      case {opt_params: state}: next_parameter(state) ? (state, arguments)
      case {params: state}:
        next_parameter(state)
          ? error("The option {name} is not followed by a parameter that it accepts.")
    }
  }

  function string help(CommandLine.family('state) family) {
    function line(CommandLine.parser('state) known) {
      usage = String.trim(String.concat(", ", known.names) + " " + known.param_doc)
      "  {usage}  {known.description}\n"
    }
    family.title + ":\n" + String.of_list(line, "", family.parsers)
  }
}

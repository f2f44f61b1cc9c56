// What hover says about the operators and types that have no declaration to take a type and a doc comment from.
const comparison = "'a, 'a -> bool";

export const builtInOperators = new Map([
  ["+", ["'a, 'a -> 'a", "Adds two ints or two floats, or joins two strings."]],
  ["-", ["'a, 'a -> 'a", "Subtracts two ints or two floats."]],
  ["*", ["'a, 'a -> 'a", "Multiplies two ints or two floats."]],
  ["/", ["'a, 'a -> 'a", "Divides two floats, or two ints without the remainder."]],
  ["==", [comparison, "Whether two values have the same content."]],
  ["!=", [comparison, "Whether two values differ in their content."]],
  ["<", [comparison, "Whether the first value comes before the second."]],
  ["<=", [comparison, "Whether the first value comes before the second, or equals it."]],
  [">", [comparison, "Whether the first value comes after the second."]],
  [">=", [comparison, "Whether the first value comes after the second, or equals it."]],
  ["&&", ["bool, bool -> bool", "Whether both hold. The second is computed only if the first holds."]],
  ["||", ["bool, bool -> bool", "Whether either holds. The second is computed only if the first does not."]],
  ["?", ["option('a), 'a -> 'a", "The content of the option, or else the default on the right."]],
  ["|>", ["'a, ('a -> 'b) -> 'b", "Passes the value on the left to the function on the right."]],
]);

export const builtInTypes = new Map([
  ["int", "A whole number, such as `42`."],
  ["float", "A number with a fractional part, such as `1.5`."],
  ["string", 'Text, such as `"Hello"`. Braces insert a value into it: `"Hello, {name}"`.'],
]);

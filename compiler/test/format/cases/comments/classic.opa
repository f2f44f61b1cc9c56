// A file's first words.

/**
 * Prices are in cents.
 */
type item = {
  label : string // shown on the shelf
  price : int    // before tax

  // More fields may come.
}
type state =
  / {stocked}      // the usual
  / {due : string} // on order
total(items /* a list */, start : int) =
  // adds them up
  /* Not /* yet */ rounded. */
  sum = List.fold((item, sum -> sum + item.price), items, /* from */ start)

  if sum > 100 then
    sum - 5 // a discount
  else
    // No discount.
    sum
// The end.
name(state) =
  match state with
  // Most are.
  | {stocked} -> "here" // short
  | ~{due} ->
    // later
    "due {/* a date */ due}"
steps = [1, 2] // the start
  |> List.rev  // backwards
  |> List.length
empty = [/* nothing */]
view =
  <ul><!-- first -->
    <li
      class="a" // why
      id=#one
    >1</li>
  </ul>

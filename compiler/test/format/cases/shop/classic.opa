package shop

import stdlib.web.{client}

/** A thing on the shelf. */
type item = {id : int; label : string; price : int; tags : list(string); state : state}
type state = {stocked} / {due : string}

database store = @mongo
db /store/items[{id}] : item
db /store/items[_]/state = {stocked}
db /store/visits : stringmap(int)
db /store/sales : int = 0

Cart = {{
  @private empty = []

  /** The sum of the prices. */
  total(items : list(item)) : int =
    List.fold((item, sum -> sum + item.price), items, 0)

  describe(items) =
    match items with
    | [] -> "nothing"
    | [{~label ...}] -> label
    | [first | rest] as all -> "{first.label} and {List.length(rest)} more,for {total(all)}"
}}

@publish buy(id : int) =
  do /store/sales++
  do /store/items[{id = id}] <- {price += 1; tags <+ "sold"}
  ?/store/visits["home"] ? 0

row(item : item) =
  style = css { color: red; width: {item.price}px }
  <li id=#{"item{item.id}"} class=row style={style} onclick={_ -> #log +<- <p>{buy(item.id)}</p>}>
    {item.label} &amp; more<br/>
  </li>

page() =
  cheap = DbSet.iterator(/store/items[price < 10 and not tags[_] == "old"; order -price; limit 5])
  rec count(n) = if n <= 0 then 0 else 1 + count(n - 1)
  (left, right) = (count(3), {label = "x"; price = 2.5})
  <ul>{Iter.to_list(cheap) |> List.map(row, _)}</ul>
  <div id=#log>{left} {{right with price = 3.}.price}</div>

routes = parser
  | "/item/" id=Rule.natural -> Resource.page("Item {id}", <></>)
  | ("/" | "/home") [a-z]* -> Resource.page("Shop", page())
  | .* -> Resource.raw_status({wrong_address})

do Server.start(Server.http, {custom = routes})

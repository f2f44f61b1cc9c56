package shop

import stdlib.web.{client}

/** A thing on the shelf. */
type item = {int id,string label,int price,list(string) tags,state state}
type state = {stocked} or {string due}

database store {
item /items[{id}]
/items[_]/state = {stocked}
stringmap(int) /visits
int /sales = 0
}

module Cart {
private empty = []

/** The sum of the prices. */
function int total(list(item) items) {
List.fold(function(item,sum) { sum + item.price },items,0)
}

function describe(items) {
match (items) {
case []: "nothing"
case [{~label ...}]: label
case [first | rest] as all: "{first.label} and {List.length(rest)} more,for {total(all)}"
}
}
}

exposed function buy(int id) {
/store/sales++
/store/items[{id: id}] <- {price += 1,tags <+ "sold"}
?/store/visits["home"] ? 0
}

function row(item item) {
style = css { color: red; width: {item.price}px }
<li id=#{"item{item.id}"} class=row style={style} onclick={function(_) { #log =+ <p>{buy(item.id)}</p> }}>
{item.label} &amp; more<br>
</li>
}

function page() {
cheap = DbSet.iterator(/store/items[price < 10 and not tags[_] == "old"; order -price; limit 5])
recursive function count(n) { if (n <= 0) 0 else 1 + count(n - 1) }
(left,right) = (count(3),{label: "x",price: 2.5})
  <ul>{Iter.to_list(cheap) |> List.map(row,_)}</ul>
  <div id=#log>{left} {{right with price: 3.}.price}</div>
}

routes = parser {
case "/item/" id=Rule.natural: Resource.page("Item {id}",<></>)
case ("/" | "/home") [a-z]*: Resource.page("Shop",page())
default: Resource.raw_status({wrong_address})
}

Server.start(Server.http,{custom: routes})

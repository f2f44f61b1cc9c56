import stdlib.database.db3

type item = { label : string ; done : bool }

db /visits = 3
db /items : stringmap(intmap(item))
db /items[_][_]/label = "untitled"
db /items[_][_] full

do /visits <- /visits + 1
do /items["kim"][Db3.fresh_key(@/items["kim"])] <- { label = "first" done = true }
do println("{/visits} {/items["kim"][0]/label} {/items["kim"][1]/label}") //> 4 first untitled
do Db.remove(@/items["kim"])
do println("{Option.is_none(?/items["kim"][0])}") //> true
do List.iter((key -> /items["lee"][key] <- { label = "x" done = false }), [1, 2, 3, 4, 5])
do println("{Db.intmap_fold_range(@/items["lee"], (keys, key -> [key | keys]), [], 2, some(5), (key -> key != 3))}") //> [4, 2]

type odd = {int `_id`, int `$set`, int `a.b`, int `__proto__`, int constructor, int `$avl_height`, int length, int `0`}
database d {
  {int `_id`, odd one, list(odd) many, {int `10`, int `9`} pair} /s[{`_id`}]
  stringmap(list(int)) /`a.$b`
}
function odd(int n) {
  {`_id`: n, `$set`: n, `a.b`: n, `__proto__`: n, constructor: n, `$avl_height`: n, length: n, `0`: n}
}
function ids(found) { println("{Iter.to_list(Iter.map(_.`_id`, DbSet.iterator(found)))}") }

/d/s[{`_id`: 1}] <- {`_id`: 1, one: odd(1), many: [odd(2)], pair: {`10`: 2, `9`: 1}}
/d/s[{`_id`: 2}] <- {`_id`: 2, one: odd(2), many: [odd(1), odd(3)], pair: {`10`: 1, `9`: 2}}
println("{/d/s[{`_id`: 1}]/one == odd(1)} {/d/s[{`_id`: 1}]/one == odd(2)}") //> true false
ids(/d/s[one.`_id` == 2 and one.`$set` == 2 and one.`a.b` == 2 and one.`__proto__` == 2]) //> [2]
ids(/d/s[one.constructor == 1 and one.length == 1 and one.`0` == 1]) //> [1]
ids(/d/s[many[_].length == 2]) //> [1]
ids(/d/s[many[_].`0` == 3]) //> [2]
ids(/d/s[order +pair]) //> [2, 1]
ids(/d/s[order -one]) //> [2, 1]
/d/s[many[_].length == 3] <- {many[_].length++, one.`__proto__`++}
println("{List.map(_.length, /d/s[{`_id`: 2}]/many)} {/d/s[{`_id`: 2}]/one/`__proto__`}") //> [1, 4] 3
/d/`a.$b`["__proto__"] <+ 1
println("{Map.To.assoc_list(/d/`a.$b`)}") //> [{f1 = __proto__; f2 = [1]}]

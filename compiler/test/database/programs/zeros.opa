database d {
  float /x
  float /below = -0.
  {int id, float x, list(float) xs} /s[{id}]
}
function signs(list(float) zeros) { println("{List.map(1. / _, zeros)}") }

/d/x <- -0.
/d/x -= 0.
/d/below += -0.
signs([/d/x, /d/below]) //> [-Infinity, -Infinity]
/d/x += 0.
/d/below -= -0.
signs([/d/x, /d/below]) //> [Infinity, Infinity]

/d/s[{id: 1}] <- {id: 1, x: -0., xs: [-0., -0.]}
/d/s[{id: 2}] <- {id: 2, x: 4., xs: []}
/d/s[id > 0] <- {x += 0.}
/d/s[xs[_] == 0.] <- {xs[_] += 0.}
signs([/d/s[{id: 1}]/x, /d/s[{id: 2}]/x | /d/s[{id: 1}]/xs]) //> [Infinity, 0.25, Infinity, -Infinity]

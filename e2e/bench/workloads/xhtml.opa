function xhtml row(int n) {
  name = if (mod(n, 10) == 0) "Tom & Jerry <{n}>" else "Visitor {n}"
  <tr class="row"><td>{n}</td><td><a href="/user/{n}" title={name}>{name}</a></td></tr>
}
function xhtml table(int seed) {
  <table class="table"><tbody>{List.init(function(i) { row(i + seed) }, 100)}</tbody></table>
}
function int rounds(int n, int sum) {
  if (n == 0) sum else rounds(n - 1, sum + String.length(Xhtml.to_string(table(n))))
}
function work() { rounds(200, 0) }

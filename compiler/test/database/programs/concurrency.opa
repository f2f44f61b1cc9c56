database race {
  int /count = 100
  {int id, int hits, list(int) seen} /pages[{id}]
  /pages[_]/seen = [0]
  intmap(int) /log
  {intmap(int) log} /nested
  int /balance
}
workers = 20
finished = Mutable.make(0)

function work(int n) {
  /race/count++
  /race/pages[{id: 1}] <- {hits += 2, seen <+ n}
  /race/log[?] <- n
  /race/nested/log[?] <- n
  // A read and a write are only safe together in a transaction, which may hold another.
  _ = Db.transaction(function() {
    before = Db.transaction(function() { /race/balance }) ? 0
    /race/balance <- before + 1
  })
  finished.set(finished.get() + 1)
  if (finished.get() == workers) {
    page = /race/pages[{id: 1}]
    println("{/race/count} {page.hits} {List.length(page.seen)} {Map.size(/race/log)} {Map.size(/race/nested/log)} {/race/balance}")
  }
}
List.iter(function(n) { Scheduler.push(function() { work(n) }) }, List.init(function(n) { n + 1 }, workers))
//> 120 40 21 20 20 20

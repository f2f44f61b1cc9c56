show(@callcc(function(k) { sleep(5, function() { Continuation.return(k, "later") }) })) //> later

future = @spawn({ Scheduler.wait(5); show("computed"); 7 })
show("started") //> started
//> computed
show(@wait(future) + @wait(future)) //> 14

function reason(Exception.common e) { match (e) { case ~{fail, ...}: fail; default: "" } }
show(@catch(reason, { Scheduler.wait(1); error("too late") })) //> too late
show(@catch(reason, "fine")) //> fine

lock = Mutex.create()
function work(name, delay) {
  Scheduler.push(function() { Mutex.exclusive(lock)(function() { Scheduler.wait(delay); show(name) }) })
}
work("slow", 20) //> slow
work("quick", 1) //> quick
Scheduler.wait(50)
show((Mutex.try_lock(lock), Mutex.try_lock(lock)) == (true, false)) //> true

eager = Session.NonBlocking.make(0, function(delay, own) {
  Scheduler.wait(delay)
  own.update(_ + delay)
  show(own.get())
})
send(eager, 10)
send(eager, 1) //> 1
Scheduler.wait(50) //> 11

once = Session.make(0, function(_, _) { {stop} })
function try_once() {
  Session.try_send(once, void, function() { show("ended") }, function() { show("sent") })
  Scheduler.wait(5)
}
try_once() //> sent
try_once() //> ended

lengths = Network.empty()
Network.add_callback(show, lengths)
Network.broadcast("four", Network.map(String.length, lengths)) //> 4

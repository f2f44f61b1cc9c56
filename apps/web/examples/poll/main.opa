// The classic syntax is the same language with another notation. Each file may use either.
import stdlib.themes.bootstrap

type tally = list((string, int))

db /votes : stringmap(int)

choices = ["Tea", "Coffee", "Hot chocolate"]

@private updates : Network.network(tally) = Network.cloud("updates")

count_votes() : tally = List.map(choice -> (choice, /votes[choice]), choices)

// The browser may call a published function with any string, so the choice is checked here.
@publish vote(choice : string) =
  if List.mem(choice, choices) then
    do /votes[choice] <- /votes[choice] + 1
    Network.broadcast(count_votes(), updates)

percent(part, total) =
  match total with
  | 0 -> 0
  | _ -> 100 * part / total

row(total, (choice, votes)) =
  <div class="result">
    <p>{choice}: <b>{votes}</b></p>
    <div class="progress"><div class="bar" style="width: {percent(votes, total)}%"/></div>
  </div>

results(tally : tally) =
  total = List.fold((_, votes), sum -> sum + votes, tally, 0)
  List.map(row(total, _), tally)

show(tally) = Dom.transform([#results <- results(tally)])

@publish listen() =
  do Network.add_callback(show, updates)
  show(count_votes())

button(choice) = <button class="btn" onclick={_ -> vote(choice)}>{choice}</button>

page() =
  <main class="well" style="max-width: 480px; margin: 20px auto">
    <h3>What are you drinking?</h3>
    <p class="btn-group">{List.map(button, choices)}</p>
    <hr/>
    <div id=#results onready={_ -> listen()}/>
  </main>

server = Server.one_page_server("Poll", page)

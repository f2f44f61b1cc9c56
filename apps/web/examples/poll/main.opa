// The classic syntax is the same language with another notation. Each file may use either.
import stdlib.themes.pico

type tally = list((string, int))

db /votes : stringmap(int)

choices = ["Tea", "Coffee", "Hot chocolate"]

// A new poll starts with a few votes.
do if StringMap.is_empty(/votes) then
  List.iter((choice, votes) -> /votes[choice] <- votes, List.zip(choices, [5, 8, 3]))

@private updates : Network.network(tally) = Network.cloud("updates")

count_votes() : tally = List.map(choice -> (choice, /votes[choice]), choices)

// The browser may call a published function with any string, so the choice is checked here.
@publish vote(choice : string) =
  if List.mem(choice, choices) then
    do /votes[choice] <- /votes[choice] + 1
    Network.broadcast(count_votes(), updates)

row(total, (choice, votes)) =
  <div class="result">
    {choice}: <b>{votes}</b>
    <progress aria-label={choice} value={votes} max={total}/>
  </div>

results(tally : tally) =
  total = List.fold(((_, votes), sum -> sum + votes), tally, 0)
  List.map(row(total, _), tally)

show(tally) = Dom.transform([#results <- results(tally)])

@publish listen() =
  do Network.add_callback(show, updates)
  show(count_votes())

button(choice) = <button onclick={_ -> vote(choice)}>{choice}</button>

page() =
  <article>
    <h3>What are you drinking?</h3>
    <p>{List.map(button, choices)}</p>
    <hr/>
    <div id=#results onready={_ -> listen()}/>
  </article>

server = Server.one_page_server("Poll", page)

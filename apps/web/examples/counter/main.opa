import stdlib.themes.pico

// The count is in the database, so it survives a reload.
database stats {
  int /clicks = 0
}

// This handler uses both the database and the page.
// The compiler splits the work between server and browser.
function count_click(Dom.event _event) {
  /stats/clicks++
  #count = /stats/clicks
}

function page() {
  <article style="text-align: center; padding: 3em 1em">
    <h1 id=#count style="font-size: 5em">{/stats/clicks}</h1>
    <p>clicks so far, by all visitors</p>
    <button id=#more onclick={count_click}>One more</button>
  </article>
}

Server.start(Server.http, {title: "Counter", ~page})

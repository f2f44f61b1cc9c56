import stdlib.themes.bootstrap

// The count is in the database, so it survives a reload.
database stats {
  int /clicks = 0
}

// This handler uses both the database and the page.
// The compiler splits the work between server and browser.
function count_click(_event) {
  /stats/clicks++
  #count = /stats/clicks
}

function page() {
  <main class="hero-unit text-center" style="margin: 20px">
    <h1 id=#count>{/stats/clicks}</h1>
    <p>clicks so far, by all visitors</p>
    <button id=#more class="btn btn-primary btn-large"
      onclick={count_click}>One more</button>
  </main>
}

Server.start(Server.http, {title: "Counter", ~page})

import stdlib.themes.pico

function greet(_event) {
  #greeting = <>Hello, {Dom.get_value(#name)}!</>
}

function page() {
  <main>
    <h1 id=#greeting>Hello!</h1>
    <input id=#name type="text" placeholder="Your name" aria-label="Your name" oninput={greet}/>
  </main>
}

Server.start(Server.http, {title: "My app", ~page})

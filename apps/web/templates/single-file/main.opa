import stdlib.themes.bootstrap

function greet(_event) {
  #greeting = <>Hello, {Dom.get_value(#name)}!</>
}

function page() {
  <main class="hero-unit">
    <h2 id=#greeting>Hello!</h2>
    <input id=#name type="text" placeholder="Your name" aria-label="Your name" oninput={greet}/>
  </main>
}

Server.start(Server.http, {title: "My app", ~page})

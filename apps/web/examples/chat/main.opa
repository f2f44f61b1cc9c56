import stdlib.themes.pico

type message = {string author, string text} or {string joined}

// The latest messages, newest first, for those who join later.
database chat {
  list(message) /history = [
    {author: "Alan", text: "Try Add visitor, above."},
    {author: "Ada", text: "Welcome! All of us see each message."}
  ]
}

// A network hands each message to all the pages that listen to it.
private Network.network(message) room = Network.cloud("room")

function xhtml render(string me, message message) {
  match (message) {
    case ~{joined}:
      <li class="notice">{joined} is here</li>
    case ~{author, text}:
      <li class={if (author == me) "message mine" else "message"}><b>{author}</b>{text}</li>
  }
}

function show(string me, message message) {
  #messages =+ render(me, message)
  Dom.scroll_to_bottom(#messages)
}

function join(string me) {
  Network.add_callback(show(me, _), room)
  Network.broadcast({joined: me}, room)
}

exposed function say(string author, string text) {
  /chat/history <- List.take(20, [~{author, text} | /chat/history])
  Network.broadcast(~{author, text}, room)
}

function send(string me) {
  text = String.trim(Dom.get_value(#draft))
  Dom.clear_value(#draft)
  if (text != "") say(me, text)
}

function string random_name() {
  animals = ["Otter", "Heron", "Lynx", "Gecko", "Puffin", "Badger"]
  animal = List.get(Random.int(List.length(animals)), animals) ? "Guest"
  "{animal} {10 + Random.int(90)}"
}

function page() {
  me = random_name()
  <main>
    <header><h1>Chat</h1><p>You are <b id=#me>{me}</b></p></header>
    <ul id=#messages aria-live="polite" onready={function(_) { join(me) }}>
      {List.map(render(me, _), List.rev(/chat/history))}
    </ul>
    <form role="group" onsubmit={function(_) { send(me) }}>
      <input id=#draft placeholder="Say something" aria-label="Message" autocomplete="off"/>
      <button>Send</button>
    </form>
  </main>
}

Server.start(Server.http, [
  {resources: @static_resource_directory("resources")},
  {register: [{css: ["/resources/style.css"]}]},
  {title: "Chat", ~page}
])

import stdlib.themes.pico
import stdlib.tools.markdown

database wiki {
  stringmap(string) /pages
  // What a page says until someone writes it.
  /pages[_] = "This page is empty. Press **Edit** to write it, in *Markdown*."
}

// A new wiki starts with two pages.
if (StringMap.is_empty(/wiki/pages)) {
  /wiki/pages["Home"] <- "Welcome to a wiki that **anyone** can edit.\n\n"
    + "- Pages are written in *Markdown*.\n- They are kept in the database.\n- Read on in [Opa](/Opa)."
  /wiki/pages["Opa"] <- "One language for the *browser*, the *server* and the *database*."
}

function xhtml render(string topic) {
  Markdown.xhtml_of_string(Markdown.default_options, /wiki/pages[topic])
}

// The browser may call an exposed function, and no other that touches the database.
exposed function string load(string topic) {
  /wiki/pages[topic]
}

exposed function xhtml store(string topic, string source) {
  /wiki/pages[topic] <- source
  render(topic)
}

client function edit(string topic) {
  Dom.set_value(#source, load(topic))
  Dom.hide(#reader)
  Dom.show(#editor)
  Dom.give_focus(#source)
}

client function save(string topic) {
  #content = store(topic, Dom.get_value(#source))
  Dom.hide(#editor)
  Dom.show(#reader)
}

function string address(string topic) {
  "/" + Uri.encode_string(topic)
}

function resource page(string topic) {
  links = List.map(function(name) {
    <a href={address(name)}>{name}</a>
  }, StringMap.To.key_list(/wiki/pages))
  Resource.styled_page(topic, ["/resources/style.css"],
    <main>
      <nav><a href="/"><b>Wiki</b></a>{links}</nav>
      <h1>{topic}</h1>
      <section id=#reader>
        <article id=#content>{render(topic)}</article>
        <button id=#edit onclick={function(_) { edit(topic) }}>Edit</button>
      </section>
      <section id=#editor hidden="hidden">
        <textarea id=#source rows="10" aria-label="Markdown source"/>
        <button id=#save onclick={function(_) { save(topic) }}>Save</button>
      </section>
      <hr/>
      <small>Any address is a page: try <a href="/Ideas">/Ideas</a>. This one is also at
        <a href="/api{address(topic)}">/api{address(topic)}</a>, for GET, PUT and DELETE.</small>
    </main>
  )
}

function resource rest(string topic) {
  match (HttpRequest.get_method()) {
    case {some: {get}}:
      match (?/wiki/pages[topic]) {
        case {some: source}: Resource.raw_response(source, "text/plain", {success})
        case {none}:
          Resource.raw_response("Nobody has written this page yet.", "text/plain", {wrong_address})
      }
    case {some: {put}}:
      /wiki/pages[topic] <- HttpRequest.get_body() ? ""
      Resource.raw_status({success})
    case {some: {delete}}:
      Db.remove(@/wiki/pages[topic])
      Resource.raw_status({success})
    default: Resource.raw_status({method_not_allowed})
  }
}

function resource route(Uri.relative url) {
  match (url.path) {
    case []: page("Home")
    case ["api" | path]: rest(String.concat("/", path))
    case path: page(String.concat("/", path))
  }
}

Server.start(Server.http, [
  {resources: @static_resource_directory("resources")},
  {dispatch: route}
])

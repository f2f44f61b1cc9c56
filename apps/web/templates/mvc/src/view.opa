// The pages, and what their controls do.
module View {
  function resource home() {
    frame("Notes",
      <input id=#note type="text" placeholder="Write a note, then press Enter" aria-label="New note" onnewline={add}/>
      <ul id=#notes>{List.map(item, Model.notes())}</ul>
    )
  }

  function resource about() {
    frame("About", <p>An application in three packages. opa.conf lists them.</p>)
  }

  private client function add(_event) {
    note = Dom.get_value(#note)
    Dom.clear_value(#note)
    Model.add_note(note)
    #notes =+ item(note)
  }

  private function xhtml item(string note) {
    <li>{note}</li>
  }

  private function resource frame(string title, xhtml content) {
    Resource.styled_page(title, ["/resources/style.css"],
      <main>
        <nav><a href="/">Notes</a> · <a href="/about">About</a></nav>
        <h1>{title}</h1>
        {content}
      </main>
    )
  }
}

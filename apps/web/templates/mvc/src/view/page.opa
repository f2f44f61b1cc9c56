// The pages, and what their controls do.
module Page {
  // What every page has around its content.
  function page_template(title, content) {
    html =
      <div class="navbar navbar-fixed-top">
        <div class="navbar-inner">
          <div class="container"><a class="brand" href="/">My app</a></div>
        </div>
      </div>
      <div id=#main class="container-fluid">{content}</div>
    Resource.page(title, html)
  }

  function default_page() {
    content =
      <h1>Notes</h1>
      <input
        id=#note
        type="text"
        placeholder="Write a note, then press Enter"
        aria-label="New note"
        onnewline={add}
      />
      <ul id=#notes>{List.map(item, Data.notes())}</ul>
    page_template("Notes", content)
  }

  private client function add(_event) {
    note = Dom.get_value(#note)
    Dom.clear_value(#note)
    Data.add_note(note)
    #notes =+ item(note)
  }

  private function xhtml item(string note) {
    <li>{note}</li>
  }
}

// The data, and the only functions that touch it.
database app {
  list(string) /notes = []
}

module Data {
  function list(string) notes() {
    /app/notes
  }

  exposed function add_note(string note) {
    /app/notes <+ note
  }
}

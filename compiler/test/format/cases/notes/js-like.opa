package notes

type Note.t = {string text, int stars}
type mood = {calm} or {int busy}

database intmap(Note.t) /notes
database /notes[_]/text = ""

module Note {
  private function tidy(text) { String.trim(text) }

  /** Keeps a note under its number. */
  exposed function void save(int id, text) {
    note = {text: tidy(text), stars: 0}
    /notes[id] <- note
  }

  function starred(Note.t note) { {note with stars: note.stars + 1} }
}

describe = function {
  case {calm}: "calm"
  case ~{busy}: if (busy > 3) "swamped" else "busy with {busy}"
}

function sum(numbers) {
  recursive function go(rest, total) {
    match (rest) {
      case []: total
      case [head | tail]: go(tail, total + head)
    }
  }
  go(numbers, 0)
}

function add(_event) {
  text = Dom.get_value(#entry)
  Note.save(sum([1, 2]), text)
  Dom.transform([#list =+ <li>{text}</li>, #entry -> value = ""])
}

function page() {
  <input id=#entry onnewline={add}/>
  <ul id=#list>{List.map(function(n) { <li>{/notes[n]/text}</li> }, [1, 2])}</ul>
}

urls = parser {
  case "/mood/" n=Rule.natural: Resource.page("Mood", <>{describe({busy: n})}</>)
  default: Resource.page("Notes", page())
}

css = css
  #list li { margin: 0 2px; color: #333 }

println("{List.fold(function(a, b) { a * b }, [1, 2, 3], 1)}")
server = Server.simple_server(urls)

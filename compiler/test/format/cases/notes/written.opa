package notes

type Note.t = {text : string; stars : int}
type mood = {calm} / {busy : int}

db /notes : intmap(Note.t)
db /notes[_]/text = ""

Note = {{
@private tidy(text) = String.trim(text)

/** Keeps a note under its number. */
@publish save(id : int,text) : void =
note = {text = tidy(text) stars = 0}
/notes[id] <- note

starred(note : Note.t) = {note with stars = note.stars + 1}
}}

describe =
| {calm} -> "calm"
| ~{busy} -> if busy > 3 then "swamped" else "busy with {busy}"

sum(numbers) =
rec go(rest,total) =
match rest with
| [] -> total
| [head | tail] -> go(tail,total + head)
end
go(numbers,0)

add(_event) =
text = Dom.get_value(#entry)
do Note.save(sum([1,2]),text)
Dom.transform([#list +<- <li>{text}</li>,#entry -> value <- ""])

page() =
  <input id=#entry onnewline={add}/>
  <ul id=#list>{List.map((n -> <li>{/notes[n]/text}</li>),[1,2])}</ul>

urls = parser
| "/mood/" n=Rule.natural -> Resource.page("Mood",<>{describe({busy = n})}</>)
| .* -> Resource.page("Notes",page())

css = css
#list li { margin: 0 2px; color: #333; }

do println("{List.fold((a,b -> a * b),[1,2,3],1)}")
server = Server.simple_server(urls)

// %%Pad.draw%% is the function draw in pad.js. Hover over a use to see its type.
import stdlib.themes.pico

Network.network(list(stroke)) room = Network.cloud("sketch")

function smoothed(list(stroke) strokes) {
  List.map(function(stroke) { {stroke with points: %%Curve.smooth%%(stroke.points)} }, strokes)
}

exposed function add(stroke stroke) {
  /sketch/strokes <+ stroke
  Network.broadcast(smoothed(/sketch/strokes), room)
}

function wipe(_) {
  /sketch/strokes <- []
  Network.broadcast([], room)
}

client function show(list(stroke) strokes) {
  pad = %%Pad.find%%("pad")
  %%Pad.clear%%(pad)
  List.iter(function(~{color, points}) { %%Pad.draw%%(pad, color, points) }, strokes)
  #count = "Strokes: {List.length(strokes)}"
}

exposed function join() {
  Network.add_callback(show, room)
  smoothed(/sketch/strokes)
}

client function start(_) {
  %%Pad.on_stroke%%(%%Pad.find%%("pad"), function(points) {
    add({color: Dom.get_value(#color), ~points})
  })
  show(join())
}

function page() {
  <h1>Sketch pad</h1>
  <canvas
    id=#pad
    width="800"
    height="320"
    onready={start}
    style="width: 100%; border: 1px solid #8886; border-radius: 8px; touch-action: none"
  />
  <p style="display: flex; gap: 1rem; margin-top: 1rem; align-items: baseline">
    <input
      id=#color
      type="color"
      value="#6366f1"
      aria-label="Colour"
      style="width: 5rem; align-self: start"
    />
    <button onclick={wipe}>Wipe</button>
    <span id=#count/>
  </p>
}

Server.start(Server.http, {title: "Sketch pad", ~page})

// What is stored. The plugins name the type point too.
type point = {float x, float y}
type stroke = {string color, list(point) points}

function stroke line(color, corners) {
  {~color, points: List.map(function((x, y)) { ~{x, y} }, corners)}
}

database sketch {
  list(stroke) /strokes = [
    line("#f59e0b", [
      (680., 50.),
      (720., 50.),
      (720., 130.),
      (640., 130.),
      (640., 50.),
      (680., 50.)
    ]),
    line("#10b981", [
      (30., 300.),
      (200., 40.),
      (330., 270.),
      (470., 110.),
      (600., 290.),
      (770., 240.)
    ])
  ]
}

// A plugin: JavaScript that Opa can call. A .js file runs in the browser.
// Each "register" comment offers the function below it, at the type in its braces.

/** @externType Pad.t */

/**
 * The drawing surface of the canvas with this id.
 * @register {string -> Pad.t}
 */
function find(id) {
  return document.getElementById(id).getContext("2d");
}

/**
 * Draws a line through the points.
 * @register {Pad.t, string, list(point) -> void}
 */
function draw(pad, color, points) {
  Object.assign(pad, { strokeStyle: color, lineWidth: 8, lineCap: "round", lineJoin: "round" });
  pad.beginPath();
  for (const { x, y } of list2js(points)) pad.lineTo(x, y);
  pad.stroke();
}

/** @register {Pad.t -> void} */
function clear(pad) {
  pad.clearRect(0, 0, pad.canvas.width, pad.canvas.height);
}

/**
 * Calls back with the points of each stroke, when the pen is lifted.
 * @register {Pad.t, (list(point) -> void) -> void}
 */
function on_stroke(pad, callback) {
  const { canvas } = pad;
  let points = null;
  const follow = ({ offsetX, offsetY }) => {
    if (!points) return;
    const scale = canvas.width / canvas.clientWidth;
    points.push({ x: offsetX * scale, y: offsetY * scale });
    draw(pad, "#8888", points.slice(-2));
  };
  canvas.onpointerdown = (event) => {
    canvas.setPointerCapture(event.pointerId);
    points = [];
    follow(event);
  };
  canvas.onpointermove = follow;
  canvas.onpointerup = canvas.onpointercancel = () => {
    if (points) callback(points);
    points = null;
  };
}

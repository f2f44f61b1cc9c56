import stdlib.themes.pico
import stdlib.web.canvas

database scores {
  int /best = 0
}

// The only call to the server: everything else runs in the browser.
exposed function int record_score(int score) {
  if (score > /scores/best) /scores/best <- score
  /scores/best
}

cell_pixels = 20
board_pixels = Snake.size * cell_pixels

client state = Mutable.make(Snake.start)

client function draw_cell(Canvas.context context, color color, Snake.cell cell) {
  Canvas.set_fill_style(context, ~{color})
  Canvas.fill_rect(
    context,
    cell.x * cell_pixels + 1,
    cell.y * cell_pixels + 1,
    cell_pixels - 2,
    cell_pixels - 2
  )
}

client function draw(Canvas.context context, Snake.game game) {
  Canvas.clear_rect(context, 0, 0, board_pixels, board_pixels)
  draw_cell(context, Color.tomato, game.food)
  List.iter(draw_cell(context, Color.mediumseagreen, _), game.tail)
  draw_cell(context, Color.palegreen, game.head)
}

client function tick(Canvas.context context) {
  if (state.get().status == {playing}) {
    game = Snake.step(state.get(), {x: Random.int(Snake.size), y: Random.int(Snake.size)})
    state.set(game)
    draw(context, game)
    #score = Snake.score(game)
    if (game.status == {lost}) {
      Dom.show(#play)
      Dom.give_focus(#play)
      #best = record_score(Snake.score(game))
    }
  }
}

client function steer(int x, int y) {
  state.set(Snake.turn(state.get(), ~{x, y}))
}

client function on_key(Dom.event event) {
  key = event.key_code ? 0
  if (key == Dom.Key.LEFT) steer(-1, 0)
  else if (key == Dom.Key.RIGHT) steer(1, 0)
  else if (key == Dom.Key.UP) steer(0, -1)
  else if (key == Dom.Key.DOWN) steer(0, 1)
}

// Otherwise the arrow keys would also scroll the page.
client function Dom.event_propagation keep_arrows(Dom.event event) {
  arrows = [Dom.Key.LEFT, Dom.Key.RIGHT, Dom.Key.UP, Dom.Key.DOWN]
  {prevent_default: List.mem(event.key_code ? 0, arrows), stop_propagation: false}
}

client function play(_event) {
  state.set({Snake.start with status: {playing}})
  Dom.hide(#play)
}

client function set_up(_event) {
  context = Option.get(Option.bind(Canvas.get_context_2d, Canvas.get(#board)))
  draw(context, state.get())
  _ = Dom.bind_with_options(Dom.select_document(), {keydown}, on_key, [
    {propagation_handler: keep_arrows}
  ])
  Scheduler.timer(140, function() { tick(context) })
}

function xhtml arrow(string symbol, string name, int x, int y) {
  <button aria-label={name} onclick={function(_) { steer(x, y) }}>{symbol}</button>
}

function page() {
  <main>
    <header><span>Score <b id=#score>0</b></span><span>Best <b id=#best>{/scores/best}</b></span></header>
    <div class="board">
      <canvas id=#board width={board_pixels} height={board_pixels} onready={set_up}/>
      <button id=#play onclick={play}>Play</button>
    </div>
    <footer>
      {arrow("←", "Left", -1, 0)}{arrow("↑", "Up", 0, -1)}{arrow("↓", "Down", 0, 1)}{arrow("→", "Right", 1, 0)}
    </footer>
  </main>
}

Server.start(Server.http, [
  {resources: @static_resource_directory("resources")},
  {register: [{css: ["/resources/style.css"]}]},
  {title: "Snake", ~page}
])

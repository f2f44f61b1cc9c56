// The rules of the game. They are pure functions, so the compiler can run them on either side.
type Snake.cell = {int x, int y}

type Snake.game = {
  Snake.cell head,
  list(Snake.cell) tail,
  // Where the last step went, and where the next one will go.
  Snake.cell moved,
  Snake.cell heading,
  Snake.cell food,
  {waiting} or {playing} or {lost} status
}

module Snake {
  size = 16

  Snake.game start = {
    head: {x: 3, y: 8},
    tail: [{x: 2, y: 8}, {x: 1, y: 8}],
    moved: {x: 1, y: 0},
    heading: {x: 1, y: 0},
    food: {x: 8, y: 8},
    status: {waiting}
  }

  function int score(Snake.game game) {
    List.length(game.tail) - List.length(start.tail)
  }

  function Snake.game turn(Snake.game game, Snake.cell heading) {
    if (add(heading, game.moved) == {x: 0, y: 0}) game else {game with ~heading}
  }

  // `next_food` is where the food goes if this step eats it.
  function Snake.game step(Snake.game game, Snake.cell next_food) {
    head = add(game.head, game.heading)
    eats = head == game.food
    body = [game.head | game.tail]
    tail = if (eats) body else List.take(List.length(game.tail), body)
    if (is_outside(head) || List.mem(head, tail)) {
      {game with status: {lost}}
    } else {
      {game with ~head, ~tail, moved: game.heading, food: if (eats) next_food else game.food}
    }
  }

  private function Snake.cell add(Snake.cell a, Snake.cell b) {
    {x: a.x + b.x, y: a.y + b.y}
  }

  private function bool is_outside(Snake.cell cell) {
    cell.x < 0 || cell.y < 0 || cell.x >= size || cell.y >= size
  }
}

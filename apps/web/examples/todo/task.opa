type Task.t = {string id, string owner, string title, bool done, Date.date added}

database tasks {
  Task.t /all[{id}]
  /all[_]/done = false
}

// The browser never says whose list it wants: the server knows who is signed in.
module Task {
  protected function list(Task.t) mine() {
    me = owner()
    /tasks/all[owner == me; order +added] |> DbSet.iterator |> Iter.to_list
  }

  exposed function add(string title) {
    id = Random.string(16)
    /tasks/all[~{id}] <- ~{id, title, owner: owner(), done: false, added: Date.now()}
  }

  exposed function set_done(string id, bool done) {
    if (is_mine(id)) /tasks/all[~{id}]/done <- done
  }

  exposed function remove(string id) {
    if (is_mine(id)) Db.remove(@/tasks/all[~{id}])
  }

  private function bool is_mine(string id) {
    ?/tasks/all[~{id}]/owner == some(owner())
  }

  // No account has an empty name, so that is the guests'.
  private function string owner() {
    Account.current() ? ""
  }
}

// A new database starts with a few tasks for the guests.
if (Option.is_none(?/tasks/all[{id: "guest0"}])) {
  List.iteri(function(index, title) {
    id = "guest{index}"
    /tasks/all[~{id}] <- ~{id, title, owner: "", done: index == 0, added: Date.milliseconds(index)}
  }, ["Open the playground", "Tick a box", "Create an account"])
}

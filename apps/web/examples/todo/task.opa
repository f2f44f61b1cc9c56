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

  private function string owner() {
    Account.current() ? error("Nobody is signed in.")
  }
}

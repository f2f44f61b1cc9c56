import stdlib.themes.pico
import stdlib.web.client

exposed function xhtml task_list() {
  tasks = Task.mine()
  left = List.length(List.filter(function(task) { task.done == false }, tasks))
  <ul>{List.map(task_row, tasks)}</ul>
  <p id=#left class="quiet">{left} left to do</p>
}

function xhtml task_row(Task.t task) {
  id = task.id
  <li class={if (task.done) "done" else "open"}>
    <label>
      <input id={id} type="checkbox" checked={task.done} onchange={function(_) { toggle(id) }}/>
      {task.title}
    </label>
    <button
      class="plain"
      aria-label="Remove {task.title}"
      onclick={function(_) { remove(id) }}
    >✕</button>
  </li>
}

client function refresh() {
  #tasks = task_list()
}

client function add(_event) {
  title = String.trim(Dom.get_value(#title))
  Dom.clear_value(#title)
  if (title != "") {
    Task.add(title)
    refresh()
  }
}

client function toggle(string id) {
  Task.set_done(id, Dom.is_checked(#{id}))
  refresh()
}

client function remove(string id) {
  Task.remove(id)
  refresh()
}

client function show_outcome(outcome(void, string) outcome) {
  match (outcome) {
    case {success: _}: Client.reload()
    case {failure: reason}: #problem = reason
  }
}

client function string typed_name() {
  String.trim(Dom.get_value(#name))
}

client function sign_in(_event) {
  show_outcome(Account.sign_in(typed_name(), Dom.get_value(#password)))
}

client function sign_up(_event) {
  show_outcome(Account.sign_up(typed_name(), Dom.get_value(#password)))
}

client function sign_out(_event) {
  Account.sign_out()
  Client.reload()
}

function page() {
  match (Account.current()) {
    case {some: name}:
      <main>
        <header>
          <h1>{name}’s list</h1>
          <button id=#sign_out class="plain" onclick={sign_out}>Sign out</button>
        </header>
        <input id=#title placeholder="What is there to do?" aria-label="New task" onnewline={add}/>
        <div id=#tasks>{task_list()}</div>
      </main>
    case {none}:
      <main>
        <h1>To-do list</h1>
        <div id=#tasks>{task_list()}</div>
        <article>
          <p>All guests share that list. Sign in for one of your own.</p>
          <form onsubmit={sign_in}>
            <input id=#name placeholder="Name" aria-label="Name"/>
            <input id=#password type="password" placeholder="Password" aria-label="Password"/>
            <button id=#sign_in>Sign in</button>
            <button id=#sign_up type="button" class="plain" onclick={sign_up}>Create this account</button>
            <p id=#problem role="alert"/>
          </form>
        </article>
      </main>
  }
}

Server.start(Server.http, [
  {resources: @static_resource_directory("resources")},
  {register: [{css: ["/resources/style.css"]}]},
  {title: "To-do list", ~page}
])

package stdlib.components.fragment

/** What a fragment does on a message: nothing, show other markup, change its state, or both. */
type CFragment.action('state) =
  {no_op}
  or {xhtml re_render}
  or {'state change_state}
  or {xhtml re_render, 'state change_state}

/** A part of the page that takes messages of the type `'message`. */
abstract type CFragment.fragment('message) = channel('message)

/** Parts of a page that keep a state and redraw themselves on messages. */
module CFragment {
  /** A fragment's markup, and the fragment to notify. `react` gets the state and each message. */
  function (xhtml, CFragment.fragment('message)) create(
    'state initial,
    xhtml content,
    ('state, 'message -> CFragment.action('state)) react
  ) {
    id = Dom.fresh_id()
    fragment = Session.make(initial, function(state, message) {
      carry_out(id, react(state, message))
    })
    (<span id={id}>{content}</span>, fragment)
  }

  /** Sends a message to a fragment. */
  function void notify(CFragment.fragment('message) fragment, 'message message) {
    Session.send(fragment, message)
  }

  private function carry_out(string id, CFragment.action('state) action) {
    match (action) {
      case {no_op}: {unchanged}
      case ~{change_state}: {set: change_state}
      case ~{re_render}:
        #{id} = re_render
        {unchanged}
      case ~{re_render, change_state}:
        #{id} = re_render
        {set: change_state}
    }
  }
}

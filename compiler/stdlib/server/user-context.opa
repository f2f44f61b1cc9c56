package stdlib.core.web.context

/** A state of which each visitor has their own. */
type UserContext.t('state) = external

/** Another name for `UserContext.t`. */
type user_context('state) = UserContext.t('state)

/** Keeps a state for each visitor, such as who is signed in. It lives on the server, as long as the run. */
@server_bound module UserContext {
  /** A context in which every visitor starts with `initial`. */
  function UserContext.t('state) make('state initial) { %%userContextCreate%%(initial) }

  /** The current visitor's state. */
  function 'state get(UserContext.t('state) context) { %%userContextGet%%(context) }

  /** Replaces the current visitor's state. */
  function void set(UserContext.t('state) context, 'state state) {
    %%userContextSet%%(context, state)
  }

  /** Computes something from the current visitor's state. */
  function 'result execute(('state -> 'result) read, UserContext.t('state) context) {
    read(get(context))
  }

  /** Replaces the current visitor's state by what `update` makes of it. */
  function void change(('state -> 'state) update, UserContext.t('state) context) {
    set(context, update(get(context)))
  }

  /** Like `change`. When `update` gives none, the visitor is back at the initial state. */
  function void change_or_destroy(
    ('state -> option('state)) update,
    UserContext.t('state) context
  ) {
    match (update(get(context))) {
      case {some: state}: set(context, state)
      case {none}: remove(context)
    }
  }

  /** Puts the current visitor back at the initial state. */
  function void remove(UserContext.t('state) context) { %%userContextRemove%%(context) }

  /** Changes the initial state. */
  function void set_default('state initial, UserContext.t('state) context) {
    %%userContextSetDefault%%(context, initial)
  }
}

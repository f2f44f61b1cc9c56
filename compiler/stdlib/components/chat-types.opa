package stdlib.components.chat

/** Names a message. Later messages have greater numbers. */
type CChat.message_id = int

/** What someone said, and when. */
type CChat.message('user, 'content) = {'user author, Date.date date, 'content content}

/** Messages, by their numbers. */
type CChat.content('user, 'content) = intmap(CChat.message('user, 'content))

/** A message is sent, removed or changed. */
type CChat.action('user, 'content) =
  {CChat.message('user, 'content) message, CChat.message_id id}
  or {CChat.message_id remove}
  or {CChat.message_id edit, 'content new_content}

/** Which messages are wanted: all, some by their places counted from the latest, or those that a search finds. */
type CChat.request('content) = {all} or {(int, option(int)) range} or {'content query}

/** Finds earlier messages. */
type CChat.data_requester('user, 'content) = CChat.request('content) -> CChat.content('user, 'content)

/** Is told of each message that is sent from one box. */
type CChat.data_writer('user, 'content) = int, CChat.message('user, 'content) -> void

/** A chat room. Actions are sent to `register`, which keeps them if it can, and passes them on to `room`. */
type CChat.server('user, 'content) = {
  Network.network(CChat.action('user, 'content)) register,
  Network.network(CChat.action('user, 'content)) room,
  CChat.data_requester('user, 'content) requester
}

/** Where the database keeps all the messages, and each one. */
type CChat.db_path('user, 'content) = {
  ref_path(CChat.content('user, 'content)) ref,
  (CChat.message_id -> ref_path(CChat.message('user, 'content))) get
}

/** What a user may do with a message. */
type CChat.credentials = {bool read, bool edit, bool remove}

/** A chat box. */
type CChat.instance = xhtml

/**
 * One visitor's view. With no `user` it can only be read. `reverse` puts the latest message first. The box follows new
 * messages unless it is scrolled more than `max_scroll_distance` pixels away from them.
 */
type CChat.display('user, 'content) = {
  option('user) user,
  int history_page,
  bool reverse,
  int max_scroll_distance,
  (CChat.message('user, 'content) -> bool) filter
}

/**
 * `history_limit` is the number of messages on a page. `entry_printer` draws the field for a new message, given the
 * function that sends one. `edit_printer` draws the field and the buttons for changing one; `none` cancels.
 * `search_printer` draws a search box, given the functions that search and that show everything again.
 */
type CChat.config('user, 'content) = {
  option(int) history_limit,
  ('user, CChat.message('user, 'content) -> CChat.credentials) check_credentials,
  ('user -> xhtml) author_printer,
  ('content -> xhtml) message_printer,
  option(Date.date -> xhtml) date_printer,
  (CChat.display('user, 'content), ('content -> void), 'content -> xhtml) entry_printer,
  ((option('content) -> void), 'content -> (xhtml, xhtml)) edit_printer,
  option((CChat.display('user, 'content), ('content -> void), (-> void) -> xhtml)) search_printer,
  option('content -> CChat.content('user, 'content)) search_action
}

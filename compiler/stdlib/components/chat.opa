package stdlib.components.chat

WidgetParts.register()

/** A chat: `room = CChat.init(CChat.default_config("chat"))`, and `CChat.create_default(room, name)` in a page. */
@server_bound module CChat {
  /** May read. */
  CChat.credentials read_only = {read: true, edit: false, remove: false}

  /** May read and change. */
  CChat.credentials read_edit = {read: true, edit: true, remove: false}

  /** May read, change and remove. */
  CChat.credentials read_edit_remove = {read: true, edit: true, remove: true}

  /** No messages. */
  CChat.content('user, 'content) empty = IntMap.empty

  /** Finds no earlier messages. */
  function CChat.content('user, 'content) dummy_requester(CChat.request('content) _request) {
    empty
  }

  /** The author's name, in bold. */
  function xhtml default_author_printer(string author) { <b>{author}</b> }

  /** A field and a Send button. */
  function xhtml default_entry_printer(
    CChat.display('user, string) _display,
    (string -> void) send,
    string initial
  ) {
    ChatFields.entry("Send", initial, true, send)
  }

  /** A field with a Save button, and a Cancel button. */
  function (xhtml, xhtml) default_edit_printer((option(string) -> void) update, string initial) {
    cancel = WidgetParts.button(WidgetParts.look("opa-button"), "Cancel", <>Cancel</>, function() {
      update(none)
    })
    (ChatFields.entry("Save", initial, false, function(typed) { update(some(typed)) }), cancel)
  }

  /** A field with a Search button, and a Clear button. */
  function xhtml default_search_printer(
    CChat.display('user, string) _display,
    string id,
    (string -> void) search,
    (-> void) clear
  ) {
    <div id="{id}_search">
      {ChatFields.entry("Search", "", false, search)}{" "}
      {WidgetParts.button(WidgetParts.look("opa-button"), "Clear", <>Clear</>, clear)}
    </div>
  }

  /** Another name for `default_search_printer`. */
  modern_search_printer = default_search_printer

  /** The stored messages that hold some words, in any case. */
  function CChat.content('user, string) persistent_search_action(
    CChat.db_path('user, string) path,
    string words
  ) {
    IntMap.filter(function(_, message) {
      Option.is_some(String.index_i(words, message.content))
    }, Db.read(path.ref))
  }

  /** Names and messages are strings, and authors may change their own messages. */
  function CChat.config(string, string) default_config(string _id) {
    {
      history_limit: some(100),
      check_credentials: function(user, message) {
        if (user == message.author) read_edit else read_only
      },
      author_printer: default_author_printer,
      message_printer: Xhtml.of_string,
      date_printer: some(function(date) {
        WDatePrinter.html(WDatePrinter.default_config, Dom.fresh_id(), date)
      }),
      entry_printer: default_entry_printer,
      edit_printer: default_edit_printer,
      search_printer: none,
      search_action: none
    }
  }

  /** Like `default_config`, with a box that searches the stored messages. */
  function CChat.config(string, string) persistent_config(
    string id,
    CChat.db_path(string, string) path
  ) {
    {default_config(id) with
      search_printer: some(default_search_printer(_, id, _, _)),
      search_action: some(persistent_search_action(path, _))
    }
  }

  /** Shows every message. */
  function (CChat.message('user, 'content) -> bool) default_filter(string _id) {
    function(_) { true }
  }

  /** That user's view, with the latest message first. */
  function CChat.display(string, string) default_display(string id, string name) {
    {
      user: some(name),
      history_page: 0,
      reverse: true,
      max_scroll_distance: 100,
      filter: default_filter(id)
    }
  }

  /** A room that keeps no messages. */
  function CChat.server('user, 'content) init(CChat.config('user, 'content) _config) {
    room = Network.empty()
    {register: room, ~room, requester: dummy_requester}
  }

  /** A room that keeps its messages in the database. */
  function CChat.server('user, 'content) init_persistent(
    CChat.config('user, 'content) config,
    CChat.db_path('user, 'content) path
  ) {
    (register, room) = (Network.empty(), Network.empty())
    function void keep(CChat.action('user, 'content) action) {
      match (action) {
        case ~{message, id}: Db.write(path.get(id), message)
        case ~{remove}: Db.remove(path.get(remove))
        case ~{edit, new_content}:
          if (Db.exists(path.get(edit))) {
            Db.write(path.get(edit), {Db.read(path.get(edit)) with content: new_content})
          }
      }
      Network.broadcast(action, room)
    }
    function requester(CChat.request('content) request) {
      match (request) {
        case {all}: Db.read(path.ref)
        case ~{query}: Option.map(function(search) { search(query) }, config.search_action) ? empty
        case {range: (skipped, count)}:
          earlier = List.drop(skipped, List.rev(IntMap.To.assoc_list(Db.read(path.ref))))
          IntMap.From.assoc_list(Option.switch(List.take(_, earlier), earlier, count))
      }
    }
    Network.add_callback(keep, register)
    ~{register, room, requester}
  }

  /** A box for a room whose messages are strings. It starts with `initial`, and tells `writer` what is sent from it. */
  function CChat.instance create(
    CChat.config('user, string) config,
    CChat.server('user, string) room,
    string id,
    CChat.display('user, string) display,
    CChat.content('user, string) initial,
    CChat.data_writer('user, string) writer
  ) {
    ChatBox.html(~{config, room, id, display}, initial, writer)
  }

  /** A box for that user, with the room's latest messages. */
  function CChat.instance create_default(CChat.server(string, string) room, string name) {
    create_with(default_config(""), room, name)
  }

  /** Like `create_default`, for a user who may change and remove every message. */
  function CChat.instance create_default_admin(CChat.server(string, string) room, string name) {
    create_with(
      {default_config("") with check_credentials: function(_, _) { read_edit_remove }},
      room,
      name
    )
  }

  private function xhtml create_with(
    CChat.config(string, string) config,
    CChat.server(string, string) room,
    string name
  ) {
    id = Dom.fresh_id()
    create(config, room, id, default_display(id, name), room.requester({all}), function(_, _) {
      void
    })
  }
}

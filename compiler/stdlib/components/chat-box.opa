package stdlib.components.chat

private type ChatBox.t('user) = {
  CChat.config('user, string) config,
  CChat.server('user, string) room,
  string id,
  CChat.display('user, string) display
}

/** A box is drawn and changed by the server, so a page gets only the messages and buttons that its user may have. */
@server_bound private module ChatBox {
  private last_number = Reference.create(0)

  /** By the clock, so that it is also greater than those which an earlier run stored. */
  private function int next_number() {
    Reference.update(last_number, function(last) {
      max(last + 1, Date.in_milliseconds(Date.now()))
    })
    Reference.get(last_number)
  }

  function xhtml html(
    ChatBox.t('user) box,
    CChat.content('user, string) initial,
    CChat.data_writer('user, string) writer
  ) {
    ~{config, room, id, display} = box
    messages = Reference.create(initial)
    function void send('user author, string content) {
      (number, message) = (next_number(), ~{author, content, date: Date.now()})
      writer(number, message)
      Network.broadcast({~message, id: number}, room.register)
    }
    function void show(shown) { #{id + "_lines"} = lines(box, shown) }
    function void search(string query) {
      show(
        Option.switch(function(find) {
          find(query)
        }, room.requester(~{query}), config.search_action)
      )
    }
    function xhtml search_box(draw) {
      draw(display, search, function() { show(Reference.get(messages)) })
    }
    entry =
      <div>{Option.map(function(user) {
        config.entry_printer(display, send(user, _), "")
      }, display.user)}</div>
    log = <div id="{id}_lines" class="opa-chat-lines" role="log">{lines(box, initial)}</div>;
    <div
      id={id}
      class="opa-chat"
      onready={function(_) { Network.add_callback(follow(box, messages, _), room.room) }}
    >
      {Option.map(search_box, config.search_printer)}
      {if (display.reverse) entry <+> log else log <+> entry}
    </div>
  }

  private function xhtml lines(ChatBox.t('user) box, CChat.content('user, string) messages) {
    latest_first = List.rev(IntMap.To.assoc_list(messages))
    function page(int size) {
      List.take(size, List.drop(size * box.display.history_page, latest_first))
    }
    shown = Option.switch(page, latest_first, box.config.history_limit)
    <>{List.map(function((number, message)) {
      line(box, number, message)
    }, if (box.display.reverse) shown else List.rev(shown))}</>
  }

  private function string line_id(ChatBox.t('user) box, int number) { "{box.id}_{number}" }

  private function void follow(ChatBox.t('user) box, messages, CChat.action('user, string) action) {
    match (action) {
      case ~{message, id}:
        Reference.update(messages, IntMap.add(id, message, _))
        ~{reverse, max_scroll_distance, history_page, ...} = box.display
        if (history_page == 0) {
          ChatFields.add_line(
            box.id + "_lines",
            line(box, id, message),
            reverse,
            max_scroll_distance,
            box.config.history_limit
          )
        }
      case ~{remove}:
        Reference.update(messages, IntMap.remove(remove, _))
        Dom.remove(#{line_id(box, remove)})
      case ~{edit, new_content}:
        function void change(old) {
          changed = {old with content: new_content}
          Reference.update(messages, IntMap.add(edit, changed, _))
          ChatFields.replace(line_id(box, edit), line(box, edit, changed))
        }
        Option.iter(change, IntMap.get(edit, Reference.get(messages)))
    }
  }

  private function xhtml line(
    ChatBox.t('user) box,
    int number,
    CChat.message('user, string) message
  ) {
    ~{config, room, display, ...} = box
    id = line_id(box, number)
    may = Option.switch(config.check_credentials(_, message), CChat.read_only, display.user)
    function void update(option(string) typed) {
      ChatFields.replace(id, line(box, number, message))
      Option.iter(function(new_content) {
        Network.broadcast({edit: number, ~new_content}, room.register)
      }, typed)
    }
    function void edit() {
      (field, buttons) = config.edit_printer(update, message.content)
      #{id} = field <+> buttons
    }
    function xhtml button(bool allowed, string label, (-> void) act) {
      if (allowed) {
        WidgetParts.button(WidgetParts.look("opa-button"), label, <>{label}</>, act)
      } else {
        <></>
      }
    }
    if (may.read && display.filter(message)) {
      <div id={id} class="opa-chat-line">
        {config.author_printer(message.author)}
        <span class="opa-chat-content">{config.message_printer(message.content)}</span>
        <span class="opa-chat-date">{Option.map(function(print) {
          print(message.date)
        }, config.date_printer)}</span>
        {button(may.edit, "Edit", edit)}
        {button(may.remove, "Remove", function() {
          Network.broadcast({remove: number}, room.register)
        })}
      </div>
    } else {
      <></>
    }
  }
}

private module ChatFields {
  function xhtml entry(string label, string initial, bool empties, (string -> void) take) {
    id = Dom.fresh_id()
    <span>
      <input
        id={id}
        type="text"
        value={initial}
        aria-label={label}
        onnewline={function(_) { submit(id, empties, take) }}
      />{" "}
      <button
        type="button"
        class="opa-button"
        onclick={function(_) { submit(id, empties, take) }}
      >{label}</button>
    </span>
  }

  private client function void submit(string id, bool empties, (string -> void) take) {
    typed = Dom.get_value(#{id})
    if (empties) Dom.clear_value(#{id})
    if (not(String.is_blank(typed))) take(typed)
  }

  client function void replace(string id, xhtml line) {
    ignore(Dom.put_replace(#{id}, Dom.of_xhtml(line)))
  }

  client function void add_line(string id, xhtml line, bool at_top, int near, option(int) limit) {
    from_top = Dom.get_scroll_top(#{id})
    distance =
      if (at_top) {
        from_top
      } else {
        Dom.get_scrollable_size(#{id}).y_px - Dom.get_inner_height(#{id}) - from_top
      }
    if (at_top) #{id} += line else #{id} =+ line
    all = Dom.select_children(#{id})
    if (Dom.length(all) > (limit ? Limits.max_int)) Dom.remove(Dom.get(all, if (at_top) -1 else 0))
    if (distance <= near) { if (at_top) Dom.scroll_to_top(#{id}) else Dom.scroll_to_bottom(#{id}) }
  }
}

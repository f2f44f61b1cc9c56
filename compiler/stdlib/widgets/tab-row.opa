package stdlib.widgets.tabs

/** The page's side of `WTabs`. The row itself is the state. */
private module TabRow {
  private function dom labels(string id) { WidgetParts.within(id, "[role=tab]") }

  private function option(int) selected_index(string id) {
    Dom.find(WidgetParts.within(id, "[role=tab][aria-selected=true]"), labels(id))
  }

  client function void select(string id, string tab) {
    WidgetParts.set_flag(labels(id), "aria-selected", false)
    WidgetParts.set_flag(labels(tab), "aria-selected", true)
  }

  client function option(int) next_number(string id, option(int) most) {
    number = WidgetParts.number_in(#{id}, "data-last") + 1
    if (Dom.length(labels(id)) >= (most ? Limits.max_int)) {
      none
    } else {
      Dom.set_attribute_unsafe(#{id}, "data-last", Int.to_string(number))
      some(number)
    }
  }

  private function int index_of(WTabs.pos place, int selected, int after, int count) {
    match (place) {
      case {at_begin}: 0
      case {at_select}: selected
      case {after_select}: after
      case {at_end}: count
      case ~{fixed}: max(fixed, 0)
    }
  }

  client function void insert(string id, WTabs.pos place, xhtml tab) {
    count = Dom.length(labels(id))
    selected = selected_index(id) ? count
    index = index_of(place, selected, selected + 1, count)
    if (index >= count) {
      #{id + "_row"} =+ tab
    } else {
      ignore(Dom.put_before(Dom.get(Dom.select_children(#{id + "_row"}), index), Dom.of_xhtml(tab)))
    }
  }

  client function void remove(string id, string tab, WTabs.pos next) {
    index = Dom.find(labels(tab), labels(id))
    was_selected = Option.is_some(index) && index == selected_index(id)
    Dom.remove(#{tab})
    count = Dom.length(labels(id))
    wanted = index_of(next, max((index ? 0) - 1, 0), index ? 0, count)
    if (was_selected && count > 0) Dom.trigger(Dom.get(labels(id), min(wanted, count - 1)), {click})
  }
}

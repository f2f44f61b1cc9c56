// What the browser remembers: members of `Client`.
package stdlib.web.client

/** What a page keeps with an entry of the browser's history. */
type History.state('a) = 'a

private module ClientLocalStorage {
  /** The text under a key, if there is one. */
  function option(string) get(string key) { %%storageLookUp%%("localStorage", "getItem", key) }
  /** Keeps a text under a key. It fails when the browser has no more room. */
  function void set(string key, string value) {
    %%storageChange%%("localStorage", "setItem", key, value)
  }
  /** Forgets a key. */
  function void remove(string key) { %%storageChange%%("localStorage", "removeItem", key) }
  /** Forgets every key. */
  function void clear() { %%storageChange%%("localStorage", "clear") }
  /** Whether there is a text under a key. */
  function bool exists(string key) { Option.is_some(get(key)) }
  /** The number of keys. */
  function int length() { %%storageLength%%("localStorage") }
  /** The key at an index, if there is one. */
  function option(string) key(int index) { %%storageLookUp%%("localStorage", "key", index) }
  /** Another name for `get`. */
  getItem = get
  /** Another name for `set`. */
  setItem = set
  /** Another name for `remove`. */
  removeItem = remove
}

private module ClientSessionStorage {
  /** The text under a key, if there is one. */
  function option(string) get(string key) { %%storageLookUp%%("sessionStorage", "getItem", key) }
  /** Keeps a text under a key. It fails when the browser has no more room. */
  function void set(string key, string value) {
    %%storageChange%%("sessionStorage", "setItem", key, value)
  }
  /** Forgets a key. */
  function void remove(string key) { %%storageChange%%("sessionStorage", "removeItem", key) }
  /** Forgets every key. */
  function void clear() { %%storageChange%%("sessionStorage", "clear") }
  /** Whether there is a text under a key. */
  function bool exists(string key) { Option.is_some(get(key)) }
  /** The number of keys. */
  function int length() { %%storageLength%%("sessionStorage") }
  /** The key at an index, if there is one. */
  function option(string) key(int index) { %%storageLookUp%%("sessionStorage", "key", index) }
  /** Another name for `get`. */
  getItem = get
  /** Another name for `set`. */
  setItem = set
  /** Another name for `remove`. */
  removeItem = remove
}

private module ClientHistory {
  /** The number of entries. */
  length = Client.historyLength
  /** Moves by some entries: -1 is the one before. */
  go = Client.historyGoto
  /** Goes to the entry before. */
  function void back() { go(-1) }
  /** Goes to the entry after. */
  function void forward() { go(1) }
  /** Adds an entry and shows its address, without loading a page. Browsers ignore the title. */
  function void pushState('a state, string _title, string url) {
    push(OpaSerialize.serialize(state), url)
  }
  /** What `pushState` kept with the current entry. It fails if that is nothing, or of another type. */
  function 'a state() {
    Option.bind(OpaSerialize.String.unserialize, kept())
      ? error("This entry of the history has no state of that type.")
  }

  private function void push(string state, string url) { %%historyPush%%(state, url) }
  private function option(string) kept() { %%historyState%%() }
}

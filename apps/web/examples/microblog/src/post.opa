type Post.t = {string id, string author, string text, list(string) topics, Date.date written}

type Post.piece = {string mention} or {string topic} or {string plain}

database posts {
  Post.t /all[{id}]
}

module Post {
  max_length = 140

  private piece = parser {
    case "@" name=User.name_rule: {mention: name}
    case "#" name=User.name_rule: {topic: name}
    case plain=(. (![@#] .)*): {plain: Text.to_string(plain)}
  }

  private all_pieces = parser { case found=piece*: found }

  function list(Post.piece) pieces(string text) {
    Parser.parse(all_pieces, text)
  }

  function bool fits(string text) {
    text != "" && String.length(text) <= max_length
  }

  // The server checks the length again: it cannot trust what a browser sends.
  exposed function publish(string text) {
    author = User.current() ? error("Nobody is signed in.")
    if (fits(text)) add(author, text, Date.now())
  }

  protected function add(string author, string text, Date.date written) {
    id = Random.string(16)
    /posts/all[~{id}] <- ~{
      id,
      author,
      text,
      written,
      topics: List.filter_map(topic_of, pieces(text))
    }
  }

  // Each of these is one MongoDB query. The Database panel shows them.
  protected function list(Post.t) latest() {
    to_list(/posts/all[order -written; limit 50])
  }

  protected function list(Post.t) by(list(string) authors) {
    to_list(/posts/all[author in authors; order -written; limit 50])
  }

  protected function list(Post.t) about(string topic) {
    to_list(/posts/all[topics[_] == topic; order -written; limit 50])
  }

  private function to_list(found) {
    Iter.to_list(DbSet.iterator(found))
  }

  private function option(string) topic_of(Post.piece piece) {
    match (piece) {
      case ~{topic}: some(topic)
      default: none
    }
  }
}

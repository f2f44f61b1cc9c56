module Timeline {
  function xhtml render(list(Post.t) posts) {
    if (List.is_empty(posts)) <p class="muted">Nothing here yet.</p>
    else <>{List.map(render_post, posts)}</>
  }

  function xhtml composer() {
    <form class="composer" onsubmit={publish}>
      <textarea
        id=#draft
        rows="2"
        aria-label="New post"
        placeholder="Try a #topic or a @name"
        oninput={count}
      />
      <span id=#room class="muted">{Post.max_length}</span>
      <button id=#publish disabled="disabled">Post</button>
    </form>
  }

  // This runs at each keystroke, with no call to the server.
  private client function count(_event) {
    text = draft()
    #room = Post.max_length - String.length(text)
    Dom.set_enabled(#publish, Post.fits(text))
  }

  private client function publish(_event) {
    Post.publish(draft())
    Client.reload()
  }

  private client function string draft() {
    String.trim(Dom.get_value(#draft))
  }

  private function xhtml render_post(Post.t post) {
    <article class="post">
      <a href="/user/{post.author}"><b>{post.author}</b></a>
      <small class="muted">{Date.to_string(post.written)}</small>
      <p>{List.map(render_piece, Post.pieces(post.text))}</p>
    </article>
  }

  private function xhtml render_piece(Post.piece piece) {
    match (piece) {
      case ~{mention}: <a href="/user/{mention}">{"@" + mention}</a>
      case ~{topic}: <a href="/topic/{topic}">{"#" + topic}</a>
      case ~{plain}: <>{plain}</>
    }
  }
}

module Page {
  protected function resource home() {
    match (User.current()) {
      case {some: me}:
        frame(
          "Your timeline",
          Timeline.composer() <+> Timeline.render(Post.by([me | User.followed_by(me)]))
        )
      case {none}: everyone()
    }
  }

  protected function resource everyone() {
    frame("Everyone", Timeline.render(Post.latest()))
  }

  protected function resource topic(string name) {
    frame("#" + name, Timeline.render(Post.about(name)))
  }

  protected function resource user(string name) {
    if (User.exists(name)) {
      frame("@" + name, follow_button(name) <+> Timeline.render(Post.by([name])))
    } else {
      not_found()
    }
  }

  protected function resource sign_up() {
    frame("Join Murmur", SignUp.render())
  }

  protected function resource sign_in() {
    frame("Welcome back", SignIn.render())
  }

  protected function resource activation(string name, string code) {
    if (User.activate(name, code)) {
      frame("Welcome", notice("success", "Your account is active. Have a look at Home."))
    } else {
      frame("Sorry", notice("error", "This link is not valid, or was used already."))
    }
  }

  protected function resource not_found() {
    Resource.error_page(
      "Not found",
      <p>There is no such page. <a href="/">Go home</a>.</p>,
      {wrong_address}
    )
  }

  function xhtml notice(string kind, string words) {
    <p class={kind} role="alert">{words}</p>
  }

  private function xhtml follow_button(string name) {
    match (User.current()) {
      case {none}: <></>
      case {some: me}:
        following = List.mem(name, User.followed_by(me))
        label = if (following) "Unfollow" else "Follow"
        <p hidden={me == name}>
          <button id=#follow onclick={function(_) { follow(name, following == false) }}>{label}</button>
        </p>
    }
  }

  private client function follow(string name, bool following) {
    User.set_following(name, following)
    Client.reload()
  }

  private client function sign_out(_event) {
    User.sign_out()
    Client.goto("/")
  }

  private function xhtml account_menu() {
    match (User.current()) {
      case {some: me}:
        <li><a id=#me href="/user/{me}">{me}</a></li>
        <li><a href="#" onclick={sign_out}>Sign out</a></li>
      case {none}:
        <li><a href="/sign-in">Sign in</a></li>
        <li><a href="/sign-up">Sign up</a></li>
    }
  }

  private function resource frame(string title, xhtml content) {
    Resource.styled_page("{title} · Murmur", ["/resources/style.css"],
      <nav>
        <ul><li><b>Murmur</b></li><li><a href="/">Home</a></li><li><a href="/everyone">Everyone</a></li></ul>
        <ul>{account_menu()}</ul>
      </nav>
      <main>
        <div id=#notice/>
        <h1>{title}</h1>
        {content}
      </main>
    )
  }
}

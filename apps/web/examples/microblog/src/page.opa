module Page {
  protected function resource home() {
    match (User.current()) {
      case {some: me}:
        frame("Your timeline", Timeline.composer() <+> Timeline.render(Post.by([me | User.followed_by(me)])))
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
    if (User.exists(name)) frame("@" + name, follow_button(name) <+> Timeline.render(Post.by([name])))
    else not_found()
  }

  protected function resource activation(string name, string code) {
    if (User.activate(name, code)) frame("Welcome", notice("success", "Your account is active. Have a look at Home."))
    else frame("Sorry", notice("error", "This link is not valid, or was used already."))
  }

  protected function resource not_found() {
    Resource.error_page("Not found", <p>There is no such page. <a href="/">Go home</a>.</p>, {wrong_address})
  }

  function xhtml notice(string kind, string words) {
    <div class="alert alert-{kind}" role="alert">
      <button type="button" class="close" data-dismiss="alert" aria-label="Close">×</button>
      {words}
    </div>
  }

  private function xhtml follow_button(string name) {
    match (User.current()) {
      case {none}: <></>
      case {some: me}:
        following = List.mem(name, User.followed_by(me))
        label = if (following) "Unfollow" else "Follow"
        <p hidden={me == name}>
          <button id=#follow class="btn" onclick={function(_) { follow(name, following == false) }}>{label}</button>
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
        <li class="dropdown">
          <a id=#me href="#" class="dropdown-toggle" data-toggle="dropdown">{me} <b class="caret"/></a>
          <ul class="dropdown-menu"><li><a onclick={sign_out}>Sign out</a></li></ul>
        </li>
      case {none}:
        <li><a href="#sign_in" data-toggle="modal">Sign in</a></li>
        <li><a href="#sign_up" data-toggle="modal">Sign up</a></li>
    }
  }

  private function resource frame(string title, xhtml content) {
    dialogs = if (Option.is_none(User.current())) SignUp.dialog() <+> SignIn.dialog() else <></>
    Resource.styled_page("{title} · Murmur", ["/resources/style.css"],
      <nav class="navbar navbar-inverse">
        <div class="navbar-inner">
          <span class="brand">Murmur</span>
          <ul class="nav"><li><a href="/">Home</a></li><li><a href="/everyone">Everyone</a></li></ul>
          <ul class="nav pull-right">{account_menu()}</ul>
        </div>
      </nav>
      <main>
        <div id=#notice/>
        <h1>{title}</h1>
        {content}
      </main>
      <>{dialogs}</>
    )
  }
}

// Start here: each address leads to a function of src/page.opa. opa.conf lists the packages.
function resource route(Uri.relative url) {
  match (url.path) {
    case []: Page.home()
    case ["everyone"]: Page.everyone()
    case ["sign-up"]: Page.sign_up()
    case ["sign-in"]: Page.sign_in()
    case ["user", name]: Page.user(name)
    case ["topic", name]: Page.topic(name)
    case ["activate", name, code]: Page.activation(name, code)
    default: Page.not_found()
  }
}

Server.start(Server.http, [
  {resources: @static_resource_directory("resources")},
  {dispatch: route}
])

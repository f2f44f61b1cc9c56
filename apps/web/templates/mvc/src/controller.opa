// Which page each address gets.
function resource route(Uri.relative url) {
  match (url.path) {
    case []: View.home()
    case ["about"]: View.about()
    default: Resource.raw_status({wrong_address})
  }
}

Server.start(Server.http, [
  {resources: @static_resource_directory("resources")},
  {dispatch: route}
])

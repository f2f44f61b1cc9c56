// Which page each address gets.
module Controller {
  dispatcher = parser {
    case .*: Page.default_page()
  }
}

Server.start(Server.http, [
  {register: {css: ["/resources/css/style.css"]}},
  {resources: @static_resource_directory("resources")},
  {custom: Controller.dispatcher}
])

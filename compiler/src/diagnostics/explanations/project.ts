import { explain, explainWith } from "./explain.ts";

export const projectExplanations: Record<string, string> = {
  "unknown-package": explain(
    "Neither the library nor the project has a package of this name. A file joins a package with a `package` line, or through `opa.conf`.",
    "import stdlib.themes.bootstrp",
    "import stdlib.themes.bootstrap",
  ),
  "unavailable-package": explain(
    "Opa 1.1.1 has this package, and the playground does not. A run cannot reach other sites or processes, so packages for those are left out. The import is only a warning, and each use of what it should bring is an error. The Library panel lists what there is.",
    "import stdlib.apis.facebook",
    "import stdlib.web.client",
  ),
  "missing-file": [
    "`opa.conf` and directives such as `@static_resource` name files of the project. A path starts at the top of the project, not at the file that holds it, and capitals matter. Here is a file `resources/site.css`, and a program that serves it:",
    "```css file=resources/site.css\nh1 { color: teal; }\n```",
    '```opa uses=resources/site.css\nServer.start(Server.http, {resources: @static_resource_directory("resources")})\n```',
  ].join("\n\n"),
  "bad-configuration": [
    "`opa.conf` lists the project's packages. Each has a line with its name and a colon, then a line for each import and each file. Without an `opa.conf`, a lone `NAME.conf` or `NAME.opack` that lists sources does the same, and otherwise every `.opa` file is compiled.",
    "```text\nshop.view:\n  import shop.model\n  src/view.opa\n\nshop.model:\n  src/model.opa\n```",
  ].join("\n\n"),
  "bad-plugin": [
    "A plugin is a JavaScript file that offers functions to Opa code. It must be a valid script, and each `@register` comment needs a type in braces, with one parameter for each of the function's:",
    "```js file=tricks.js\n/** @register {string, int -> string} */\nfunction repeat(text, times) {\n  return text.repeat(times);\n}\n```",
    '```opa uses=tricks.js\nclient function cheer() { %%Tricks.repeat%%("hip ", 2) }\n```',
  ].join("\n\n"),
  "compile-limit": explainWith(
    "Checking this project took more time or memory than the playground allows. A very large file can do that, and so can a type that doubles at each of many steps. Declaring the types of large values helps the checker:",
    "type grid = list(list(int))\ngrid board = [[0, 1], [1, 0]]",
  ),
};

// Every page of the original had jQuery 1.7, and programs' own scripts rely on it.

const OWN_SCRIPT = /<script\b(?![^>]*\btype="[^"]*(?:json|template|html))|\son\w+="[^"]*(?:\$|jQuery)[.(]/i;

/** Not deferred, since a script in the page's body runs as soon as it is read. Migrate has what 1.9 dropped. */
export function jQueryTags(): string {
  const names = ["jquery.min.js", "jquery-migrate.min.js", "older-audio.js"];
  return names.map((name) => `<script src="/_opa/assets/scripts/${name}"></script>`).join("");
}

export function hasOwnScript(html: string): boolean {
  return OWN_SCRIPT.test(html);
}

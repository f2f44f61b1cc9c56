// Every page of the original had jQuery 1.7, and programs' own scripts rely on it.

const OWN_SCRIPT = /<script\b(?![^>]*\btype="[^"]*(?:json|template|html))|\son\w+="[^"]*(?:\$|jQuery)[.(]/i;

/** Not deferred, since a script in the page's body runs as soon as it is read. Migrate has what 1.9 dropped. */
export const JQUERY_TAGS =
  '<script src="/_opa/assets/jquery/jquery.min.js"></script><script src="/_opa/assets/jquery/jquery-migrate.min.js"></script>';

export function hasOwnScript(html: string): boolean {
  return OWN_SCRIPT.test(html);
}

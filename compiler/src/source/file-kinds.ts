// What a file's name says about it. The compiler, the service and the IDE all go by these.

export const isSource = (path: string): boolean => /\.opa$/i.test(path);

/** JavaScript, which may be a plugin: `.js` for the browser, `.nodejs` for the server. */
export const isScript = (path: string): boolean => /\.(js|nodejs)$/i.test(path);

/** A file that may say which sources are compiled. */
export const isListing = (path: string): boolean => /\.(conf|opack)$/i.test(path);

/** Whether the path is, or leads through, a folder that the original compiler filled. */
export const isBuildOutput = (path: string): boolean => /(^|\/)(_build|_tracks|[^/]+\.opx(\.broken)?)\//.test(path);

/** Hidden files, and what tools leave behind. A folder's path ends with a slash. */
export function isClutter(path: string): boolean {
  return isBuildOutput(path) || /(^|\/)(\.(?!\.?(\/|$))|(__MACOSX|node_modules|Thumbs\.db)(\/|$))/.test(path);
}

/** macOS writes é as an e and an accent, and other systems as one character. This is the form that is compared. */
export const composed = (path: string): string => path.normalize("NFC");

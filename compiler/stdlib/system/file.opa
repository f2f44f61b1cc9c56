/** The project's files. */
package stdlib.io.file

/**
 * Reads and writes a copy of the project's files, which lasts as long as the run. Paths start at the top of the project.
 * Content is a `binary` or a `string`, whichever the program uses it as.
 */
module File {
  /** What stands between the parts of a path. */
  dir_sep = "/"

  /** The content of a file, if there is one. */
  function option('bytes) read_opt(string path) {
    option(binary) found = %%fileRead%%(%%fileSystem%%(), path)
    match (found) {
      case {some: bytes}: some(%%binaryAsType%%(@typeval('bytes), bytes))
      case {none}: none
    }
  }

  /** The content of a file. It fails if there is none. */
  function 'bytes read(string path) {
    read_opt(path) ? error("There is no file {path} in the project.")
  }

  /** Another name for `read`. */
  content = read

  /** Another name for `read_opt`. */
  content_opt = read_opt

  /** Makes or replaces a file. It fails if its folder is missing, or if the files written would pass 16 MB. */
  function void write(string path, 'bytes bytes) { %%fileWrite%%(%%fileSystem%%(), path, bytes) }

  /** Makes a folder. It gives `false` if the name is taken, or if the folder around it is missing. */
  function bool mkdir(string path) { %%fileMakeFolder%%(%%fileSystem%%(), path) }

  /** Whether there is a file or a folder. */
  function bool exists(string path) { %%fileExists%%(%%fileSystem%%(), path) }

  /** Whether there is a folder. */
  function bool is_directory(string path) { %%fileIsFolder%%(%%fileSystem%%(), path) }

  /** The names in a folder, sorted. */
  function outcome(llarray(string), string) readdir(string path) {
    if (is_directory(path)) {success: LowLevelArray.of_list(names_in(path))}
    else {failure: "There is no folder {path} in the project."}
  }

  /** Goes through the files under a folder, at any depth. `f` gets the result so far, a file's name and its path. */
  function 'acc fold_dir_rec(('acc, string, string -> 'acc) f, 'acc start, string folder) {
    function 'acc visit(string name, 'acc acc) {
      path =
        if (folder == "" || String.has_suffix("/", folder)) folder + name else "{folder}/{name}"
      if (is_directory(path)) fold_dir_rec(f, acc, path) else f(acc, name, path)
    }
    List.fold(visit, names_in(folder), start)
  }

  /** The MIME type that a file's extension stands for, if it is known. */
  function option(string) mimetype(string path) {
    Option.filter(_ != mime_type_of(""), some(mime_type_of(path)))
  }

  /** An older name for `mimetype`. */
  mimetype_opt = mimetype

  /** The last part of a path. */
  function string basename(string path) { List.last_opt(String.explode("/", path)) ? "" }

  /** A path without its last part: `"."` if it has only one. */
  function string dirname(string path) {
    root = if (String.has_prefix("/", path)) "/" else ""
    folders = List.shift(String.explode("/", path))
    if (root == "" && List.is_empty(folders)) "." else root + String.concat("/", folders)
  }

  private function list(string) names_in(string folder) {
    %%fileNamesIn%%(%%fileSystem%%(), folder)
  }
}

/** An older name for `File.read`. */
file_content = File.read

/** An older name for `File.read_opt`. */
file_content_opt = File.read_opt

/** An older name for `File.mimetype`. */
file_mimetype_opt = File.mimetype

/** An older name for `File.is_directory`. */
is_directory = File.is_directory

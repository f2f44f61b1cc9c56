/** The program's own process. A run cannot start or reach any other. */
package stdlib.system

/** Facts about the running server. */
module System {
  /** When the program started. */
  Date.date gmt_launch_date = %%launchTime%%()

  /** The bytes of memory that the program's values take. */
  server function int get_memory_usage() { %%memoryUsage%%() }

  /** The server's name for itself. A run never learns that of the machine. */
  function string gethostname() { "localhost" }

  /** The address of a host. A run knows only its own. */
  function option(ip) gethostbyname(string name) {
    if (name == gethostname()) some(127.0.0.1) else none
  }

  /** Like `gethostbyname`, as a list. */
  function list(ip) gethostsbyname(string name) { Option.to_list(gethostbyname(name)) }

  /** Ends the program at once. Any code but 0, and the end of a web server, is reported as a failure. */
  function 'a exit(int code) { %%exitProgram%%(code) }
}

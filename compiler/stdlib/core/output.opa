/** Printing and logging. Both appear in the console of the side that runs them. */
package stdlib.core

/** Writes text to the standard output. */
function void print(string message) { %%writeOutput%%(message) }

/** Writes text and a line break to the standard output. */
function void println(string message) { print(message + "\n") }

/** Writes an int to the standard output. */
function void print_int(int n) { print("{n}") }

/** Writes text to the log, as an error. */
function void prerr(string message) { %%writeLog%%("error", message) }

/** Writes a line to the log, as an error. */
prerrln = prerr

/** Writes a line to the log. */
function void jlog(string message) { %%writeLog%%("info", message) }

/** Writes a line to the log, as a warning. */
function void warning(string message) { %%writeLog%%("warning", message) }

/** Messages for the log, each under a topic of your choice. */
module Log {
  private function void write(string level, string topic, string message) {
    %%writeLog%%(level, "{topic} {message}")
  }

  /** Reports a failure that the program cannot get over. It does not stop the program. */
  function void fatal(string topic, 'a message) { write("error", topic, "{message}") }

  /** Reports a failure. */
  function void error(string topic, 'a message) { write("error", topic, "{message}") }

  /** Reports something that may be a mistake. */
  function void warning(string topic, 'a message) { write("warning", topic, "{message}") }

  /** Reports an event that is worth noticing. */
  function void notice(string topic, 'a message) { write("info", topic, "{message}") }

  /** Reports an ordinary event. */
  function void info(string topic, 'a message) { write("info", topic, "{message}") }

  /** Reports a detail for whoever is debugging. */
  function void debug(string topic, 'a message) { write("debug", topic, "{message}") }
}

/** Messages for the log, without a topic. */
module Logger {
  /** Reports that the program is unusable. */
  emergency = prerr

  /** Reports a failure that needs action at once. */
  alert = prerr

  /** Reports a grave failure. */
  critical = prerr

  /** Reports a failure. */
  error = prerr

  /** Reports something that may be a mistake. */
  function void warning(string message) { %%writeLog%%("warning", message) }

  /** Reports an event that is worth noticing. */
  notice = jlog

  /** Reports an ordinary event. */
  info = jlog

  /** Reports a detail for whoever is debugging. */
  function void debug(string message) { %%writeLog%%("debug", message) }
}

/** Help with finding mistakes. */
module Debug {
  /** Any value as text. */
  function string dump('a value) { "{value}" }

  /** Writes a line to the log. */
  jlog = @toplevel.jlog

  /** Builds the message and logs it only if the condition holds. */
  function void jlog_if(bool condition, (-> string) message) { if (condition) jlog(message()) }

  /** Stops the running code with a message. */
  error = @toplevel.error

  /** Stops the running code with the message if the condition does not hold. */
  assert = @toplevel.assert

  /** Writes a line to the log, as a warning. */
  warning = @toplevel.warning

  /** Another name for `warning`. */
  alert = @toplevel.warning

  /** Does nothing more than `print` has: output is never held back. */
  function void flush_all() { void }

  /** Another name for `error`: every failure is shown with its place. */
  error_with_stack = @toplevel.error
}

/** An older name for `Log`. */
Syslog = Log

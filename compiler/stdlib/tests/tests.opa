/** Checks that report to the log. */
package stdlib.tests

/** Checks. Each writes a line to the log: `OK: name`, or `KO: name` as an error. The program goes on. */
module OK {
  /** Passes if the condition holds. */
  function void ok_ko(string name, bool passed) {
    if (passed) jlog("OK: {name}") else prerrln("KO: {name}")
  }

  /** Passes. */
  function void ok(string name) { ok_ko(name, true) }

  /** Does not pass. */
  function void fail(string name) { ok_ko(name, false) }

  /** Passes if the two values are equal, and otherwise shows both. */
  function void check_equal(string name, 'a actual, 'a expected) {
    check_equal_var(name, "the result", actual, expected)
  }

  /** Like `check_equal`, with words for what the first value is. */
  function void check_equal_var(string name, string subject, 'a actual, 'a expected) {
    if (actual == expected) ok(name)
    else fail("{name}: {subject} is {actual} instead of {expected}")
  }
}

/** Tests with a title. */
abstract type TestSuite.t = {string title, list(-> void) latest_first}

/** Gathers tests, to run them together. */
module TestSuite {
  /** The length of `bar`. */
  barsize = 70

  /** The line that sets a suite's title apart. */
  bar = String.repeat(barsize, "=")

  /** A suite with no title and no tests. */
  TestSuite.t empty = {title: "", latest_first: []}

  /** A suite with no tests. */
  function TestSuite.t create(string title) { {empty with ~title} }

  /** The suite with one more test. */
  function TestSuite.t add(TestSuite.t suite, (-> void) test) {
    {suite with latest_first: [test | suite.latest_first]}
  }

  /** Logs the title, and runs the tests in the order in which they were added. */
  function void run(TestSuite.t suite) {
    if (suite.title != "") jlog("{suite.title}\n{bar}")
    List.rev_iter(function(test) { test() }, suite.latest_first)
  }
}

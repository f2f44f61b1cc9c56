// Two accounts and a few posts, for a new database. Nobody can sign in as them: no password has an empty digest.
private function add_sample(int minutes_ago, string author, string text) {
  /users/all[{name: author}] <- {name: author, salt: "", digest: "", status: {active}, follows: []}
  Post.add(author, text, Date.shift_backward(Date.now(), Duration.min(minutes_ago)))
}

if (User.exists("ada") == false) {
  add_sample(
    95,
    "ada",
    "Hello, Murmur! Sign up, then look in the Mail panel for your link. #welcome"
  )
  add_sample(40, "alan", "@ada One language for the page, the server and the database. #welcome")
  add_sample(5, "ada", "Each list here is one query. The Database panel shows it. #tips")
}

type author = {string name, string email}
type post = {author author, int at, string text}
type user = {string _id, string mail, int visits}
database blog {
  post /posts[{author, at}]
  user /users[{_id}]
  {list(int) route, int length} /routes[{route}]
}
function texts(posts) { DbSet.to_list(DbSet.map(_.text, posts)) }
kim = {name: "kim", email: "k@example.org"}

// A compound key with a record in it, whatever the order in which its fields are written.
/blog/posts[{author: kim, at: 1}] <- {author: kim, at: 1, text: "one"}
/blog/posts[{at: 2, author: {email: "k@example.org", name: "kim"}}]/text <- "two"
println("{/blog/posts[{author: kim, at: 2}]/author/name} {/blog/posts[at == 1 and author == kim]/text}") //> kim one
println("{texts(/blog/posts[{author: kim}])} {texts(/blog/posts[author.name in ["kim"]; order -at])}") //> [one, two] [two, one]

// Writing a key field moves the element.
/blog/users[{_id: "a"}] <- {mail: "a@example.org", visits: 3}
/blog/users[{_id: "a"}]/_id <- "b"
println("{Db.exists(@/blog/users[{_id: "a"}])} {/blog/users[{_id: "b"}]/visits} {/blog/users[{_id: "b"}]/_id}") //> false 3 b
/blog/posts[author == kim] <- {author: {kim with name: "lee"}}
println("{texts(/blog/posts[author.name == "lee"])} {Db.exists(@/blog/posts[{author: kim}])}") //> [one, two] false

// A whole element written by query replaces the result, or is added when there is none.
function save(user user) { /blog/users[mail == user.mail] <- user }
save({_id: "c", mail: "a@example.org", visits: 4})
save({_id: "d", mail: "d@example.org", visits: 5})
println("{DbSet.to_list(/blog/users/_id)} {DbSet.to_list(/blog/users/visits)}") //> [c, d] [4, 5]

/blog/routes[{route: [1, 2]}]/length++
/blog/routes[{route: []}]/length += 2
println("{DbSet.to_list(/blog/routes[length == 1]/route)} {/blog/routes[route == []]/length}") //> [[1, 2]] 2

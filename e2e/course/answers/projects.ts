import { right, wrong, type Answers } from "../answer.ts";

export const projects: Answers = {
  "todo-store": [
    right(
      "sorted afterwards",
      "DbSet.to_list(/todo/tasks[order +added])",
      "List.sort_by(_.added, DbSet.to_list(/todo/tasks))",
    ),
    wrong("the title for a key", 1, "id = Random.string(12)", "id = title"),
    wrong("the newest first", 1, "+added", "-added"),
    wrong("no trim", 2, "String.trim(title)", "title"),
  ],
  "todo-done": [
    right("an update", "/todo/tasks[~{id}]/done <- done", "/todo/tasks[~{id}] <- {done: done}"),
    wrong("always done", 1, "/done <- done", "/done <- true"),
    wrong(
      "removed from the page only",
      2,
      "remove_task(id) #tasks = task_list()",
      "#tasks = <ul><li><span>Cook</span></li></ul>",
    ),
  ],
  "todo-sign-in": [
    right("a default", "case {none}: door()", "default: door()"),
    wrong(
      "the list hidden",
      2,
      "case {none}: door()",
      'case {none}: <div>{door()}<div hidden="hidden">{task_list()}</div></div>',
    ),
    wrong("signed out in the page only", 3, "sign_out() #app = view()", "#app = door()"),
  ],
  "todo-owners": [
    right(
      "filtered on the server",
      "DbSet.to_list(/todo/tasks[owner == name; order +added])",
      "List.filter(function(task) { task.owner == name }, DbSet.to_list(/todo/tasks[order +added]))",
    ),
    wrong("one list", 1, "owner == name;", ""),
    wrong("any member may tick", 3, "some(task.owner) == signed_in()", "signed_in() != none"),
    wrong(
      "anyone may remove",
      3,
      "function void remove_task(string id) { if (is_mine(id))",
      "function void remove_task(string id) { if (true)",
    ),
    wrong("a stranger sees all", 4, "{none}: []", "{none}: DbSet.to_list(/todo/tasks)"),
  ],
  "blog-posts": [
    right("141 or more", "> 140", ">= 141"),
    wrong("no trim", 1, "String.trim(text)", "text"),
    wrong("140 is too long", 2, "> 140", ">= 140"),
    wrong("the oldest first", 3, "-written", "+written"),
    wrong("no limit", 4, "; limit 20", ""),
  ],
  "blog-authors": [
    right(
      "turned round",
      "DbSet.to_list(/blog/posts[author == name; order -written])",
      "List.rev(DbSet.to_list(/blog/posts[author == name; order +written]))",
    ),
    wrong("a name as it is", 2, "Uri.encode_string(post.author)", "post.author"),
    wrong(
      "the latest filtered",
      3,
      "DbSet.to_list(/blog/posts[author == name; order -written])",
      "List.filter(function(post) { post.author == name }, latest())",
    ),
  ],
  "blog-tags": [
    right("Text.to_string", '"{name}"', "Text.to_string(name)"),
    wrong("no digits", 1, "[a-z0-9]", "[a-z]"),
    wrong("an empty tag", 2, "0-9]+", "0-9]*"),
    wrong("every post", 3, "tags[_] == tag;", ""),
  ],
  "blog-live": [
    right(
      "broadcast first",
      "/blog/posts[{id: post.id}] <- post Network.broadcast(post, fresh)",
      "Network.broadcast(post, fresh)\n/blog/posts[{id: post.id}] <- post",
    ),
    wrong("added at the end", 1, "#feed +=", "#feed =+"),
    wrong("shown twice", 2, "{success: _}:", "{success: post}:\n#feed += show(post)"),
    wrong("not stored", 3, "/blog/posts[{id: post.id}] <- post", ""),
  ],
};

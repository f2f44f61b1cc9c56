// The code that the learner starts from. The task and its checks are in lesson.md.
function int fare(int age) {
  10
}

println("A child of 8 pays {fare(8)}")

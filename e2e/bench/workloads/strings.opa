function string title(int n) {
  words = String.explode(" ", String.trim("  the {n} quick brown foxes jump over {n * 3} lazy dogs "))
  long = List.filter(function(word) { String.length(word) > 3 }, words)
  String.replace("o", "0", String.concat("-", List.map(String.capitalize, long)))
}
function int score(string text) {
  bonus = if (String.contains(String.to_lower(text), "77")) 5 else 0
  String.length(text) + bonus + (if (String.has_prefix("1", text)) 1 else 0)
}
function int rounds(int n, int sum) { if (n == 0) sum else rounds(n - 1, sum + score(title(n))) }
function work() { rounds(20000, 0) }

function count(word, counts) { StringMap.add(word, (StringMap.get(word, counts) ? 0) + 1, counts) }
function tally(int n, int seed, counts) {
  if (n == 0) counts else tally(n - 1, mod(seed * 16807, 2147483647), count("w{mod(seed, 5000)}", counts))
}
function squares(int n, map) { if (n == 0) map else squares(n - 1, Map.add(mod(n * 7919, 30011), n, map)) }
function work() {
  words = StringMap.fold(function(_, int n, sum) { sum + n * n }, tally(50000, 1, StringMap.empty), 0)
  words + Map.fold(function(int key, int n, sum) { sum + mod(key + n, 7) }, squares(30000, Map.empty), 0)
}

// Opa's maps are ordered and keep their old versions, so the twin is a persistent AVL tree and not a Map.
const height = (t) => (t === null ? 0 : t.height);
const node = (left, key, value, right) => ({
  left,
  key,
  value,
  right,
  height: 1 + Math.max(height(left), height(right)),
});
const rotateRight = (l, key, value, r) => node(l.left, l.key, l.value, node(l.right, key, value, r));
const rotateLeft = (l, key, value, r) => node(node(l, key, value, r.left), r.key, r.value, r.right);
function balance(l, key, value, r) {
  if (height(l) > height(r) + 1) {
    return rotateRight(
      height(l.left) < height(l.right) ? rotateLeft(l.left, l.key, l.value, l.right) : l,
      key,
      value,
      r,
    );
  }
  if (height(r) > height(l) + 1) {
    return rotateLeft(
      l,
      key,
      value,
      height(r.right) < height(r.left) ? rotateRight(r.left, r.key, r.value, r.right) : r,
    );
  }
  return node(l, key, value, r);
}
function add(key, value, t) {
  if (t === null) return node(null, key, value, null);
  if (key === t.key) return node(t.left, key, value, t.right);
  if (key < t.key) return balance(add(key, value, t.left), t.key, t.value, t.right);
  return balance(t.left, t.key, t.value, add(key, value, t.right));
}
function get(key, t) {
  while (t !== null && key !== t.key) t = key < t.key ? t.left : t.right;
  return t?.value;
}
const fold = (f, t, start) => (t === null ? start : fold(f, t.right, f(t.key, t.value, fold(f, t.left, start))));
function work() {
  let counts = null;
  for (let n = 50000, seed = 1; n > 0; n--, seed = (seed * 16807) % 2147483647) {
    const word = `w${seed % 5000}`;
    counts = add(word, (get(word, counts) ?? 0) + 1, counts);
  }
  let map = null;
  for (let n = 30000; n > 0; n--) map = add((n * 7919) % 30011, n, map);
  return fold((_, n, sum) => sum + n * n, counts, 0) + fold((key, n, sum) => sum + ((key + n) % 7), map, 0);
}

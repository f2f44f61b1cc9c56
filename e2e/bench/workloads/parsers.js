// Recursive descent. A rule gives its value and where it stopped, or null.
function number(text, at) {
  let end = at;
  while (text[end] >= "0" && text[end] <= "9") end++;
  return end === at ? null : { value: Number(text.slice(at, end)), end };
}
function atom(text, at) {
  const inner = text[at] === "(" ? sum(text, at + 1) : null;
  return inner && text[inner.end] === ")" ? { value: inner.value, end: inner.end + 1 } : number(text, at);
}
function product(text, at) {
  let left = atom(text, at);
  for (let right; left && text[left.end] === "*" && (right = atom(text, left.end + 1));) {
    left = { value: left.value * right.value, end: right.end };
  }
  return left;
}
function sum(text, at) {
  let left = product(text, at);
  for (let right; left && text[left.end] === "+" && (right = product(text, left.end + 1));) {
    left = { value: left.value + right.value, end: right.end };
  }
  return left;
}
function work() {
  let total = 0;
  for (let n = 20000; n > 0; n--) {
    const text = `(${n}+17)*3+(4*(25+${n % 100})+600)*2+1234`;
    const parsed = sum(text, 0);
    total += parsed?.end === text.length ? parsed.value : 0;
  }
  return total;
}

function round(seed) {
  const numbers = [];
  for (let i = 0; i < 1000; i++) numbers.push(i + seed);
  return numbers
    .map((n) => n * 3)
    .filter((n) => n % 2 === 0)
    .reduce((sum, n) => sum + n, 0);
}
function work() {
  let sum = 0;
  for (let n = 1000; n > 0; n--) sum += round(n);
  return sum;
}

const capitalize = (word) => word.charAt(0).toUpperCase() + word.slice(1);
function title(n) {
  const words = `  the ${n} quick brown foxes jump over ${n * 3} lazy dogs `.trim().split(" ");
  return words
    .filter((word) => word.length > 3)
    .map(capitalize)
    .join("-")
    .replaceAll("o", "0");
}
const score = (text) => text.length + (text.toLowerCase().includes("77") ? 5 : 0) + (text.startsWith("1") ? 1 : 0);
function work() {
  let sum = 0;
  for (let n = 20000; n > 0; n--) sum += score(title(n));
  return sum;
}

// Opa's xhtml is a tree that can also become DOM nodes, so the twin builds a tree and then writes it.
const ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const escape = (text) => text.replace(/[&<>"]/g, (character) => ENTITIES[character]);
const element = (tag, attributes, children) => ({ tag, attributes, children });
function render(node) {
  if (typeof node === "string") return escape(node);
  let html = `<${node.tag}`;
  for (const name in node.attributes) html += ` ${name}="${escape(node.attributes[name])}"`;
  html += ">";
  for (const child of node.children) html += render(child);
  return `${html}</${node.tag}>`;
}
function row(n) {
  const name = n % 10 === 0 ? `Tom & Jerry <${n}>` : `Visitor ${n}`;
  const link = element("a", { href: `/user/${n}`, title: name }, [name]);
  return element("tr", { class: "row" }, [element("td", {}, [`${n}`]), element("td", {}, [link])]);
}
function table(seed) {
  const rows = [];
  for (let i = 0; i < 100; i++) rows.push(row(i + seed));
  return element("table", { class: "table" }, [element("tbody", {}, rows)]);
}
function work() {
  let sum = 0;
  for (let n = 200; n > 0; n--) sum += render(table(n)).length;
  return sum;
}

/** An element of embed.html. */
export function element<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export function showFailure(message: string | null): void {
  element("failure").textContent = message;
  element("failure").hidden = message === null;
}

const escapeText = (text: string): string => text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** A plain page that says why there is nothing else to show. */
export function noticePage(title: string, text: string, headHtml = "", footerHtml = ""): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escapeText(title)}</title>${headHtml}
<main style="font: 16px/1.5 system-ui, sans-serif; max-width: 34em; margin: 15vh auto; padding: 0 1em">
<h1 style="font-size: 1.25em">${escapeText(title)}</h1>
<p style="white-space: pre-wrap; overflow-wrap: anywhere">${escapeText(text)}</p>${footerHtml}
</main>
</html>
`;
}

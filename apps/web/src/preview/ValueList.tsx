import { useState, type ReactNode, type SyntheticEvent } from "react";
import type { ShownValue } from "../../../api/src/contract.ts";
import type { Location } from "../../../../compiler/src/ide/protocol.ts";
import "./values.css";

/** Each is a document of its own, which is costly. The rest show as text. */
const MAX_FRAMES = 12;
const MAX_FRAME_HEIGHT = 400;
const FOLDED_LENGTH = 160;
const FOLDED_MARKUP_LENGTH = 24;

const FRAME_HEAD = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<base target="_blank">
<style>body { display: flow-root; margin: 8px 12px; font: 15px system-ui, sans-serif }</style><body>`;

interface ValueListProps {
  values: ShownValue[];
  onReveal?(location: Location): void;
}

/** The values of the top level, for a program that has no page to show. */
export function ValueList({ values, onReveal }: ValueListProps): ReactNode {
  const hasManyFiles = values.some(({ path }) => path !== values[0].path);
  const drawn = values
    .filter(({ html }) => html)
    .sort((a, b) => Number(a.name !== null) - Number(b.name !== null))
    .slice(0, MAX_FRAMES);
  return (
    <ol className="value-list" aria-label="Values">
      {values.map((value) => {
        const { site, name, text, html = "", type, path, range } = value;
        const place = `${hasManyFiles ? `${path}:` : "Line "}${range.start.line}`;
        const isDrawn = drawn.includes(value);
        return (
          <li key={site}>
            <button type="button" className="value-place" onClick={() => onReveal?.({ path, range })}>
              {place}
            </button>
            <div>
              <code translate="no">
                {name !== null && <span className="quiet">{name} = </span>}
                <Folded text={text} length={isDrawn ? FOLDED_MARKUP_LENGTH : FOLDED_LENGTH} />
                <span className="value-type"> : {type}</span>
              </code>
              {isDrawn && <Markup html={html} title={`The XHTML of ${name ?? place}`} />}
            </div>
          </li>
        );
      })}
    </ol>
  );
}

/** A long value must not push the others out of sight. */
function Folded({ text, length }: { text: string; length: number }): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  const characters = [...text];
  if (characters.length <= length * 1.25) return text;
  return (
    <>
      {isOpen ? text : `${characters.slice(0, length).join("")}…`}{" "}
      <button type="button" className="value-more" aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
        {isOpen ? "less" : "more"}
      </button>
    </>
  );
}

/** The frame runs no script and loads nothing. It has our origin only so that its height can be read. */
function Markup({ html, title }: { html: string; title: string }): ReactNode {
  const [height, setHeight] = useState(0);
  const [observer] = useState(
    () =>
      new ResizeObserver(([{ contentRect }]) => setHeight(Math.min(Math.ceil(contentRect.height), MAX_FRAME_HEIGHT))),
  );
  function follow({ currentTarget }: SyntheticEvent<HTMLIFrameElement>): void {
    observer.disconnect();
    const root = currentTarget.contentDocument?.documentElement;
    if (root?.localName === "html") observer.observe(root);
  }
  return (
    <iframe
      className="value-markup"
      title={title}
      sandbox="allow-same-origin"
      srcDoc={FRAME_HEAD + html}
      style={{ height }}
      onLoad={follow}
    />
  );
}

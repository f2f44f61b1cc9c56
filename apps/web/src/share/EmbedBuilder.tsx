import { useState, type ReactNode } from "react";
import type { SavedSnippet } from "../../../api/src/contract.ts";
import { mainPath } from "../project/files.ts";
import { CopyField } from "./CopyField.tsx";
import { defaultEmbedOptions, EMBED_HEIGHT, EMBED_PANES, EMBED_THEMES } from "./embed-options.ts";
import { embedHtml, embedUrl, isLineList, type EmbedOptions, type EmbedPane } from "./embed-options.ts";
import type { SharedProject } from "./shared-project.ts";

const PANE_LABELS = { code: "Code", preview: "Preview", console: "Console" };
const THEME_LABELS = { auto: "The reader's", light: "Light", dark: "Dark" };

const openTextFile = ({ files, path = "" }: SharedProject): string => (typeof files[path] === "string" ? path : "");

/** The options of an embed, a live preview of it, and its HTML. */
export function EmbedBuilder({ project, snippet }: { project: SharedProject; snippet: SavedSnippet }): ReactNode {
  const [options, setOptions] = useState({ ...defaultEmbedOptions, file: openTextFile(project) });
  const [hasBadLines, setHasBadLines] = useState(false);
  const change = (changed: Partial<EmbedOptions>): void => setOptions((current) => ({ ...current, ...changed }));
  const main = mainPath(project);
  const textFiles = Object.keys(project.files).filter((path) => typeof project.files[path] === "string");
  // The preview uses this page's origin, which is the only one that it may frame.
  const previewUrl = embedUrl("", snippet.id, options);
  const html = embedHtml(embedUrl(new URL(snippet.url).origin, snippet.id, options), { height: EMBED_HEIGHT });

  function togglePane(pane: EmbedPane, shown: boolean): void {
    change({ panes: EMBED_PANES.filter((each) => (each === pane ? shown : options.panes.includes(each))) });
  }

  function changeLines(text: string): void {
    const lines = text.replaceAll(" ", "");
    setHasBadLines(!isLineList(lines));
    if (isLineList(lines)) change({ lines });
  }

  return (
    <>
      <div className="embed-options">
        <label>
          File
          <select
            className="field"
            value={options.file || main}
            onChange={({ target }) => change({ file: target.value === main ? "" : target.value })}
          >
            {textFiles.sort().map((path) => (
              <option key={path}>{path}</option>
            ))}
          </select>
        </label>
        <label>
          Theme
          <select
            className="field"
            value={options.theme}
            onChange={({ target }) => change({ theme: EMBED_THEMES[target.selectedIndex] })}
          >
            {EMBED_THEMES.map((theme) => (
              <option key={theme} value={theme}>
                {THEME_LABELS[theme]}
              </option>
            ))}
          </select>
        </label>
        <label>
          <span>Highlighted lines{hasBadLines && <span className="form-error"> as in 2, 5-7</span>}</span>
          <input
            className="field"
            placeholder="2, 5-7"
            aria-invalid={hasBadLines}
            onChange={({ target }) => changeLines(target.value)}
          />
        </label>
      </div>
      <div className="embed-switches">
        {EMBED_PANES.map((pane) => (
          <Switch
            key={pane}
            on={options.panes.includes(pane)}
            locked={String(options.panes) === pane}
            onChange={(shown) => togglePane(pane, shown)}
          >
            {PANE_LABELS[pane]}
          </Switch>
        ))}
        <span className="spacer" />
        <Switch on={options.visitors > 1} onChange={(isTwo) => change({ visitors: isTwo ? 2 : 1 })}>
          Two visitors
        </Switch>
        <Switch on={options.readOnly} onChange={(readOnly) => change({ readOnly })}>
          Read-only
        </Switch>
        <Switch on={options.autorun} onChange={(autorun) => change({ autorun })}>
          Run without a click
        </Switch>
      </div>
      {/* A new frame for each address, since navigating one would fill the page's history. */}
      <iframe key={previewUrl} className="embed-preview" title="Preview of the embed" src={previewUrl} />
      <CopyField label="HTML" value={html} primary>
        Paste it into your page or slide. Sites that know oEmbed need only the short link.
      </CopyField>
    </>
  );
}

interface SwitchProps {
  on: boolean;
  locked?: boolean;
  onChange(on: boolean): void;
  children: ReactNode;
}

function Switch({ on, locked, onChange, children }: SwitchProps): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" checked={on} disabled={locked} onChange={({ target }) => onChange(target.checked)} />
      {children}
    </label>
  );
}

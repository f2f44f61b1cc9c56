import { Search, SearchX } from "lucide-react";
import { useMemo, useState, type KeyboardEvent, type ReactNode } from "react";
import type { Location, ReferenceEntry } from "../../../../compiler/src/ide/protocol.ts";
import { libraryAddress } from "../../../manual/shared/addresses.ts";
import { labelOf, loadSearch } from "../../../manual/shared/search.ts";
import { getLibrary } from "../api/client.ts";
import { Button } from "../ui/Button.tsx";
import { EmptyState } from "../ui/Feedback.tsx";
import { Loaded, useLoad } from "../ui/Loaded.tsx";
import { ManualLink } from "../ui/ManualLink.tsx";
import { Markdown } from "../ui/Markdown.tsx";
import { OpaCode } from "./Code.tsx";
import { ManualSection } from "./ManualSection.tsx";
import { searchEverything, type Finding } from "./search-library.ts";
import "./library.css";

const MAX_RESULTS = 200;

interface LibraryPanelProps {
  onReveal(location: Location): void;
}

export function LibraryPanel({ onReveal }: LibraryPanelProps): ReactNode {
  const library = useLoad(getLibrary);
  return (
    <Loaded load={library} what="the library reference">
      {(entries) => <Reference entries={entries} onReveal={onReveal} />}
    </Loaded>
  );
}

function Reference({ entries, onReveal }: { entries: ReferenceEntry[] } & LibraryPanelProps): ReactNode {
  const [{ query, index }, setSearch] = useState({ query: "", index: 0 });
  const manual = useLoad(loadSearch).value;
  const results = useMemo(
    () => searchEverything(entries, manual, query).slice(0, MAX_RESULTS),
    [entries, manual, query],
  );
  const chosen: Finding | undefined = results[index];
  const search = (text: string): void => setSearch({ query: text, index: 0 });

  function move(event: KeyboardEvent): void {
    const next = index + ({ ArrowDown: 1, ArrowUp: -1 }[event.key] ?? 0);
    if (next === index || !results[next]) return;
    event.preventDefault();
    setSearch({ query, index: next });
    document.getElementById(`library-result-${next}`)?.scrollIntoView({ block: "nearest" });
  }

  return (
    <div className="halves" onKeyDown={move}>
      <div className="pane">
        <label className="panel-bar library-search">
          <Search aria-hidden />
          <input
            type="search"
            aria-label="Search the library and the manual"
            placeholder="Search the manual: for loop, onclick, List.map"
            spellCheck={false}
            autoCapitalize="off"
            value={query}
            onChange={({ target }) => search(target.value)}
          />
        </label>
        {results.length > 0 && (
          <div
            key={query}
            className="log"
            role="listbox"
            aria-label="Library entries"
            aria-activedescendant={`library-result-${index}`}
            tabIndex={0}
          >
            {results.map((finding, position) => (
              <div
                key={position}
                id={`library-result-${position}`}
                className="library-result"
                role="option"
                aria-selected={position === index}
                onClick={() => setSearch({ query, index: position })}
              >
                {"address" in finding ? finding.title : finding.name} <span className="quiet">{noteOf(finding)}</span>
              </div>
            ))}
          </div>
        )}
      </div>
      {chosen && "address" in chosen ? (
        <ManualSection key={chosen.address} entry={chosen} />
      ) : chosen ? (
        <Entry entry={chosen} onReveal={onReveal} onSearch={search} />
      ) : (
        <EmptyState icon={SearchX} title={`Nothing matches “${query}”`}>
          Try fewer words, or a part of the name.
        </EmptyState>
      )}
    </div>
  );
}

function noteOf(finding: Finding): string {
  if ("address" in finding) return `· ${labelOf(finding)}`;
  const { kind, signature } = finding;
  return kind === "module" || kind === "type" ? kind : signature.replace(/^\S+ :/, ":");
}

interface EntryProps extends LibraryPanelProps {
  entry: ReferenceEntry;
  onSearch(query: string): void;
}

function Entry({ entry, onReveal, onSearch }: EntryProps): ReactNode {
  return (
    <article className="library-entry" aria-label={entry.name}>
      <h2>{entry.name}</h2>
      <OpaCode className="log-text" text={entry.signature} />
      <Markdown text={entry.doc} />
      {entry.package && (
        <div className="quiet">
          Needs <OpaCode text={`import ${entry.package}`} />
        </div>
      )}
      <div className="library-links">
        {entry.kind === "module" && (
          <Button variant="link" onClick={() => onSearch(`${entry.name}.`)}>
            List its members
          </Button>
        )}
        <Button variant="link" onClick={() => onReveal(entry.location)}>
          Show the source
        </Button>
        <ManualLink address={libraryAddress(entry)}>Open in the manual</ManualLink>
      </div>
    </article>
  );
}

// Cuts a lesson file's Markdown at its headings.
import MarkdownIt from "markdown-it";

interface CodeBlock {
  /** The words after the opening fence. */
  info: string[];
  code: string;
  /** The opening fence's line, counted from 1, and the closing fence's. */
  line: number;
  lastLine: number;
}

export interface Section {
  /** 1 for `#` and 2 for `##`. Deeper headings are part of the text. */
  level: number;
  heading: string;
  line: number;
  /** The lines under the heading. */
  firstLine: number;
  lines: string[];
  blocks: CodeBlock[];
}

const markdown = new MarkdownIt();

export function sectionsOf(lines: string[]): Section[] {
  const tokens = markdown.parse(lines.join("\n"), {});
  const sections: Omit<Section, "lines">[] = [];
  tokens.forEach(({ type, tag, level, map, info, content }, index) => {
    if (level > 0 || !map) return;
    const line = map[0] + 1;
    if (type === "heading_open" && (tag === "h1" || tag === "h2")) {
      const heading = tokens[index + 1].content;
      sections.push({ level: Number(tag[1]), heading, line, firstLine: map[1] + 1, blocks: [] });
    }
    if (type === "fence") {
      sections.at(-1)?.blocks.push({ info: info.trim().split(/\s+/), code: content, line, lastLine: map[1] });
    }
  });
  return sections.map((section, index) => {
    const end = index + 1 < sections.length ? sections[index + 1].line - 1 : lines.length;
    return { ...section, lines: lines.slice(section.firstLine - 1, end) };
  });
}

export const textOf = ({ lines }: Section): string => lines.join("\n").trim();

export function textOutsideBlocks({ lines, firstLine, blocks }: Section): string {
  const kept = [...lines];
  for (const { line, lastLine } of blocks) kept.fill("", line - firstLine, lastLine - firstLine + 1);
  return kept.join("\n").trim();
}

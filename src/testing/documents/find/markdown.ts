// Markdown: fences, indented blocks, headings and embedded HTML.
import MarkdownIt from "markdown-it";
import { htmlParts } from "./html.ts";
import { block, fenced, paragraph } from "./labels.ts";
import { type Part, numbered } from "./region.ts";

const FENCE = /^\s*(?:```|~~~)/m;

export function markdownParts(text: string, firstLine = 1): Part[] {
  const markdown = new MarkdownIt({ html: true });
  markdown.core.ruler.enableOnly(["normalize", "block"]);
  return markdown.parse(text, {}).flatMap(({ type, map, info, content }): Part[] => {
    if (!map) return [];
    const line = map[0] + firstLine;
    switch (type) {
      case "fence":
        return [fenced({ line, text: info }, numbered(content, line + 1))];
      case "code_block":
        // Some generators have boxes and tabs whose Markdown is indented.
        return FENCE.test(content)
          ? markdownParts(content, line)
          : [block("", numbered(content, line))];
      case "html_block":
        return htmlParts(content, line);
      case "heading_open":
        return [{ kind: "heading", line }];
      case "inline":
        return [paragraph(numbered(content, line))];
      default:
        return [];
    }
  });
}

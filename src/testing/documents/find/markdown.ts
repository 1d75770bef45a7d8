// Markdown: fences, indented blocks, headings and embedded HTML.
import MarkdownIt from "markdown-it";
import { htmlParts } from "./html.ts";
import { block, fenced, paragraph } from "./labels.ts";
import { type Part, numbered } from "./region.ts";

export function markdownParts(text: string): Part[] {
  const markdown = new MarkdownIt({ html: true });
  markdown.core.ruler.enableOnly(["normalize", "block"]);
  return markdown.parse(text, {}).flatMap(({ type, map, info, content }): Part[] => {
    if (!map) return [];
    const line = map[0] + 1;
    switch (type) {
      case "fence":
        return [fenced({ line, text: info }, numbered(content, line + 1))];
      case "code_block":
        return [block("", numbered(content, line))];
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

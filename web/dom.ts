// Finds and makes elements of the page.

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** Strings among the children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Shows a line under the toolbar, in place of any earlier one. */
export function notify(...content: (Node | string)[]): void {
  const notice = byId("notice");
  notice.replaceChildren(
    ...content,
    element("button", { onclick: () => (notice.hidden = true) }, "Close"),
  );
  notice.hidden = false;
}

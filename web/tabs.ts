// The tabs of the right-hand side, operated as the ARIA pattern describes.
import { byId } from "./dom.ts";

const tabs = [...document.querySelectorAll<HTMLElement>("[role=tab]")];

export function selectTab(selected: HTMLElement): void {
  for (const tab of tabs) {
    tab.ariaSelected = String(tab === selected);
    tab.tabIndex = tab === selected ? 0 : -1;
    byId(tab.getAttribute("aria-controls")!).hidden = tab !== selected;
  }
}

export function setUpTabs(): void {
  tabs.forEach((tab, i) => {
    tab.onclick = () => selectTab(tab);
    tab.onkeydown = ({ key }) => {
      const move = { ArrowLeft: -1, ArrowRight: 1 }[key];
      if (!move) return;
      const next = tabs.at((i + move) % tabs.length)!;
      selectTab(next);
      next.focus();
    };
  });
  selectTab(tabs[0]!);
}

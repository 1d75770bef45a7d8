// The prompt's tab: a field with a history, under the transcript of what was entered.
import { Console } from "./console.ts";
import { byId } from "./dom.ts";
import { perform } from "./runner.ts";
import type { Work } from "./work.ts";

const MAX_ROWS = 8;

const isPlainEnter = ({ key, shiftKey, ctrlKey, metaKey, isComposing }: KeyboardEvent): boolean =>
  key === "Enter" && !shiftKey && !ctrlKey && !metaKey && !isComposing;

export function setUpPrompt(currentWork: () => Work): void {
  const form = byId<HTMLFormElement>("prompt");
  const line = byId<HTMLTextAreaElement>("line");
  const transcript = new Console(byId("transcript"));
  const history: string[] = [];
  let recalled = 0;

  const fit = (): void => void (line.rows = Math.min(MAX_ROWS, line.value.split("\n").length));
  const show = (text: string): void => {
    line.value = text;
    fit();
  };
  line.oninput = fit;

  line.onkeydown = (event) => {
    const move = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    // The arrows leave alone what has been typed and not yet entered.
    if (move && line.value === (history[recalled] ?? "")) {
      recalled = Math.max(0, Math.min(history.length, recalled + move));
      show(history[recalled] ?? "");
    } else if (isPlainEnter(event)) form.requestSubmit();
    else return;
    event.preventDefault();
  };

  form.onsubmit = (event) => {
    event.preventDefault();
    const input = line.value;
    if (input.trim() === "") return;
    recalled = history.push(input);
    show("");
    const { source, stdin } = currentWork();
    perform(
      async (client) => {
        transcript.writeLine("entered", `ghci> ${input.replaceAll("\n", "\nghci| ")}`);
        client.onOutput = (pieces) => transcript.write(pieces);
        await client.ask("evaluate", source, input, stdin);
      },
      (message) => transcript.writeLine("error", message),
    );
  };
}

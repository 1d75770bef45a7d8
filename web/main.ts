// Puts the playground together.
import { Client } from "./client.ts";
import { Console } from "./console.ts";
import { byId, element, notify } from "./dom.ts";
import { createEditor } from "./editor.ts";
import { EXAMPLES, FIRST_EXAMPLE } from "./examples.ts";
import { setUpPrompt } from "./prompt.ts";
import { offerRepair, withdrawOffer } from "./repair-offer.ts";
import { perform } from "./runner.ts";
import { setUpStepper } from "./stepper.ts";
import { load, save } from "./storage.ts";
import { selectTab, setUpTabs } from "./tabs.ts";
import { fragmentOf, readFragment, type Work } from "./work.ts";

const OWN_WORK = "Your earlier text";

const stdin = byId<HTMLTextAreaElement>("stdin");
const expression = byId<HTMLInputElement>("expression");
const examples = byId<HTMLSelectElement>("examples");
const output = new Console(byId("output"));
const analyser = new Client();

const initial = load("current") ?? FIRST_EXAMPLE;
stdin.value = initial.stdin;
expression.value = initial.expression;
const editor = createEditor(initial.source, analyser, {
  onChange(isPaste) {
    keep();
    withdrawOffer();
    if (isPaste) void offerRepair(editor, analyser);
  },
});

const currentWork = (): Work => ({
  source: editor.text(),
  stdin: stdin.value,
  expression: expression.value,
});

function keep(): void {
  save("current", currentWork());
}

function listExamples(): void {
  const names = [...EXAMPLES.keys(), ...(load("replaced") ? [OWN_WORK] : [])];
  examples.replaceChildren(
    examples.options[0]!,
    ...names.map((name) => element("option", {}, name)),
  );
  examples.value = "";
}

/** What the user wrote stays within reach, in the list of examples. */
function open(work: Work): void {
  const replaced = currentWork();
  if (![work, ...EXAMPLES.values()].some(({ source }) => source === replaced.source))
    save("replaced", replaced);
  stdin.value = work.stdin;
  expression.value = work.expression;
  editor.replace(work.source);
  output.clear();
  listExamples();
  void offerRepair(editor, analyser);
}

function openLink(): void {
  const shared = readFragment(location.hash);
  if (shared === "none") return;
  if (shared === "newer") return notify("This link was made by a later version of hasklet.");
  if (shared === "damaged") return notify("This link is damaged; perhaps it was cut short.");
  open(shared);
  // A reload must keep later edits, and not open the link again.
  history.replaceState(null, "", location.pathname);
  notify("This code came from a link. It runs only when you press Run.");
}

async function share(): Promise<void> {
  const fragment = fragmentOf(currentWork());
  if (!fragment) return notify("The text is too long for a link.");
  const link = element("input", {
    value: new URL(fragment, location.href).href,
    readOnly: true,
    ariaLabel: "Link",
  });
  const copied = await navigator.clipboard?.writeText(link.value).then(
    () => true,
    () => false,
  );
  notify(copied ? "Copied:" : "Link:", link);
  link.select();
}

function run(): void {
  const { source, stdin } = currentWork();
  selectTab(byId("output-tab"));
  output.clear();
  byId("tools").scrollIntoView({ block: "nearest" });
  perform(
    async (client) => {
      output.clear();
      client.onOutput = (pieces) => output.write(pieces);
      const { ending, exitCode } = await client.ask("run", source, stdin);
      if (ending !== "rejected")
        output.writeLine(
          "note",
          ending === "interrupted" ? "[stopped]" : `[exit code ${exitCode}]`,
        );
    },
    (message) => output.writeLine("error", message),
  );
}

setUpTabs();
setUpPrompt(currentWork);
setUpStepper(currentWork);
listExamples();
openLink();
addEventListener("hashchange", openLink);
addEventListener(
  "keydown",
  ({ key, ctrlKey, metaKey }) => key === "Enter" && (ctrlKey || metaKey) && run(),
);
stdin.oninput = expression.oninput = keep;
examples.onchange = () => open(EXAMPLES.get(examples.value) ?? load("replaced") ?? currentWork());
byId("run").onclick = run;
byId("share").onclick = share;

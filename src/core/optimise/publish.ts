// What other modules are told of a definition: its summary, less the bodies that are too large to
// be worth storing.
import type { Name } from "../../syntax/name.ts";
import { globalsOf, sizeOf } from "../walk.ts";
import { isInlinedWhenOversaturated } from "./benefit.ts";
import { raise } from "./raise.ts";
import type { Program, Summary } from "./summary.ts";

const MAX_FUSIBLE_SIZE = 80;
const MAX_TEMPLATE_SIZE = 900;

/** `reveal` gets the further names that other modules can mention, once they have the result. */
export function publish(program: Program, name: Name, reveal: (name: Name) => void): Summary {
  const overloading = program.overloading(name);
  const { template } = overloading;
  const { raised, fusible, consumes, produces, ...summary } = program.summary(name);
  const isShipped =
    template === undefined || sizeOf(template, MAX_TEMPLATE_SIZE) <= MAX_TEMPLATE_SIZE;
  // A loop over a function is fused once it has been copied for one.
  const isFusible =
    fusible !== undefined && !summary.needs && !template && sizeOf(fusible) <= MAX_FUSIBLE_SIZE;
  const published = {
    ...summary,
    ...(isShipped && overloading),
    ...(isFusible && { fusible, consumes, produces }),
  };
  for (const body of [published.inline, published.template, published.fusible])
    if (body !== undefined) globalsOf(body).forEach(reveal);

  // Other modules cannot raise the arity of a function that they cannot see into, so the version
  // that they are likely to want is made here.
  const isInlined =
    summary.inline !== undefined &&
    summary.needs === undefined &&
    isInlinedWhenOversaturated(summary.inline);
  if (raised === undefined || isInlined || !program.isOn("raise")) return published;
  const version = raise(program, name, raised);
  if (version === undefined) return published;
  reveal(version);
  return { ...published, raised };
}

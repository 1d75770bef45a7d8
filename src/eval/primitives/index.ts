import { operations, type Operation } from "./operations.ts";
import { systemPrimitives } from "./system/index.ts";

/** Generated code knows the runtime's `System` as `S`. */
function systemOperation(name: string): Operation {
  const primitive = Object.hasOwn(systemPrimitives, name) ? systemPrimitives[name] : undefined;
  if (primitive === undefined) throw new Error(`There is no primitive ${name}`);
  const { arity, run } = primitive;
  switch (primitive.kind) {
    case "pure":
      return { arity, template: (use, ...args) => `${use(run)}(${args.join()})` };
    case "io":
      return { arity, io: true, template: (use, ...args) => `${use(run)}(${["S", ...args].join()})` };
    case "async":
      return {
        arity,
        io: true,
        control: true,
        template: (use, _depth, ...args) => `wait(${use(run)}(${["S", ...args].join()}))`,
      };
  }
}

export const operationNamed = (name: string): Operation =>
  (Object.hasOwn(operations, name) ? operations[name] : undefined) ?? systemOperation(name);

import { callOf, plain, type Operation } from "./operation.ts";
import { operations } from "./operations.ts";
import { systemPrimitives } from "./system/index.ts";

function systemOperation(name: string): Operation {
  const primitive = Object.hasOwn(systemPrimitives, name) ? systemPrimitives[name] : undefined;
  if (primitive === undefined) throw new Error(`There is no primitive ${name}`);
  const { arity, run } = primitive;
  switch (primitive.kind) {
    case "pure":
      return plain(primitive.run);
    case "io":
      return {
        arity,
        io: true,
        template: (use, ...args) => `encode(${callOf(use, run, args, "S")})`,
      };
    case "async":
      return {
        arity,
        io: true,
        control: true,
        template: (use, _depth, ...args) => `wait(${callOf(use, run, args, "S")})`,
      };
  }
}

export const operationNamed = (name: string): Operation =>
  (Object.hasOwn(operations, name) ? operations[name] : undefined) ?? systemOperation(name);

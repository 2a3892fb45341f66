import { forModule } from "@emitlog/log-node/module";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { tempFolder } from "../../../test-support/subprocess.js";

test.each([
  ["shop", "src/db/Pool.ts", "shop:db:pool"],
  ["shop", "dist/db/Pool.js", "shop:db:pool"],
  ["shop", "src/index.js", "shop"],
  ["shop", "lib/cart/index.js", "shop:cart"],
  [
    "@acme/Shop.js",
    "src/my routes/[id]/UserService.test.ts",
    "acme:shop-js:my-routes:id:user-service-test",
  ],
  ["shop", "café/日本.js", "shop:cafe"],
  [undefined, "src/db/Pool.ts", "pool"],
])("in the package %s, %s is %s", (name, file, namespace) => {
  const folder = tempFolder();
  mkdirSync(join(folder, "dist"));
  writeFileSync(join(folder, "package.json"), `\ufeff${JSON.stringify({ name })}`);
  writeFileSync(join(folder, "dist/package.json"), '{ "type": "module" }');
  const path = join(folder, file);
  expect(
    [path, pathToFileURL(path), `${pathToFileURL(path)}?v=1`].map(
      (place) => forModule(place).namespace,
    ),
  ).toEqual(Array(3).fill(namespace));
});

test("anything else is a TypeError", () => {
  expect(() => forModule(import.meta)).toThrow("forModule takes import.meta.url or __filename");
});

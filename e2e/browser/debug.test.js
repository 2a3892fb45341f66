import { expect, test } from "vitest";
import { inPage, useChromium } from "./chromium.js";

const open = useChromium();
const APP = `export { default as theirs } from "debug"; export { default as ours } from "@emitlog/log-debug"; export { default as logBrowser } from "@emitlog/log-browser";`;

test.each([true, false])("it prints what debug prints (colours: %s)", async (useColors) => {
  const { page, read } = await open(APP, {
    before: 'localStorage.debug = "app:*,-app:quiet"; Date.now = Date.prototype.valueOf = () => 1;',
  });
  const print = async (name) => {
    await inPage(
      page,
      `for (const namespace of ["app:db", "app:Other thing", "app:quiet", "lib"]) {
      const debug = ${name}(namespace); debug.useColors &&= ${useColors};
      debug("plain"); debug("%s %d %o", "a", 1, { b: 2 }, "extra"); debug("%j", { a: 1 }); debug({ a: 1 }); debug("%cred", "color: red");
    }`,
    );
    return read();
  };
  const expected = await print("theirs");
  expect(expected).toHaveLength(10);
  expect(await print("ours")).toEqual(expected);
});

test("enable and disable keep localStorage.debug", async () => {
  const { page } = await open(APP);
  expect(
    await inPage(
      page,
      'ours.enable("a,-b"); const stored = localStorage.debug; return [stored, ours.disable(), localStorage.getItem("debug")];',
    ),
  ).toEqual(["a,-b", "a,-b", null]);
});

test("with a writer, the hash enables an instance, and its line is redacted", async () => {
  const { page, read } = await open(APP, { hash: "#debug=app" });
  await inPage(
    page,
    'const debug = ours("app:db"); logBrowser({ redact: ["password"] }); debug("%o", { password: "p" });',
  );
  expect(await read()).toEqual([
    ["debug", "● %capp:db%c %o", expect.any(String), "", { password: "[redacted]" }],
  ]);
});

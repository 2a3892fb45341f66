module.exports = class Greeter {
  constructor(_serverless, _options, { log, writeText }) {
    this.commands = { greet: { usage: "Logs at every level", lifecycleEvents: ["run"] } };
    this.hooks = {
      "greet:run"() {
        log.error("an error\nwith a second line");
        log.warning("a warning about %s, %d times", "this", 2);
        log.notice("a notice", { with: { some: ["data"] } });
        log.notice();
        log.success("a success");
        log.notice.skip("a skipped step");
        log.verbose("a verbose line");
        log.info("an info line, 100%% of it");
        log.debug("a debug line with %o", { a: 1 });
        log.get("sub").debug("a debug line further down");
        writeText("plain output");
      },
    };
  }
};

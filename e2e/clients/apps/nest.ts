import log from "@emitlog/log";
import { asNest } from "@emitlog/log-adapters/nest";
import { requestLogger } from "@emitlog/log-node/http";
import { Body, Controller, Get, Headers, Logger, Module, Post } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { announce, level } from "./start.js";
import { save } from "./store.js";

@Controller()
class OrderController {
  private readonly logger = new Logger(OrderController.name);

  @Post("orders")
  async create(@Body("id") id: string, @Headers() headers: object) {
    await save(id, headers);
    return "ok";
  }

  @Get("fail")
  fail() {
    throw new Error("broken");
  }

  @Get("hang")
  hang() {
    return new Promise(() => {});
  }

  @Get("say")
  say() {
    this.logger.log("100%d sure");
    this.logger.debug("hidden");
    this.logger.error("with a stack", new RangeError("too far").stack);
    this.logger.error("with none");
    this.logger.error("with other text", "handler@app.js:1:2");
  }
}

@Module({ controllers: [OrderController] })
class AppModule {}

const app = await NestFactory.create(AppModule, { logger: asNest(log.get("app").notice) });
app.use(requestLogger(log.get("http").notice, { level, skip: ({ url }) => url === "/health" }));
await app.listen(0, "127.0.0.1");
announce(app.getHttpServer().address());

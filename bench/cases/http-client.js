// Sends `count` requests to a port of 127.0.0.1 over 20 connections. Raw sockets keep it lighter than the server.
import { connect } from "node:net";

const REQUEST = "GET /orders?id=1 HTTP/1.1\r\nHost: localhost\r\n\r\n";
const [port, count] = process.argv.slice(2).map(Number);
let sent = 0;
for (let index = 0; index < 20; index++) {
  const socket = connect(port, "127.0.0.1");
  const send = () => (sent++ < count ? socket.write(REQUEST) : socket.end());
  socket.on("connect", send).on("data", send);
}

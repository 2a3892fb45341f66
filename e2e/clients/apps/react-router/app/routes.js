export default [{ path: "orders/:id", file: "routes/order.js" }];

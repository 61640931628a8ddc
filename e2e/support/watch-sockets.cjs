// Loaded into the process under test: writes down every connection that Node is asked to open.
const { appendFileSync } = require('node:fs');
const { Socket } = require('node:net');

const connect = Socket.prototype.connect;
Socket.prototype.connect = function watchedConnect(...target) {
  appendFileSync(process.env.VEREDA_SOCKET_LOG, `socket ${JSON.stringify(target)}\n`);
  return connect.apply(this, target);
};

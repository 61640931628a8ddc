// Loaded into the process under test: kills it halfway through any write to a folder that holds a "trap".
const { existsSync, promises } = require('node:fs');
const { dirname, join } = require('node:path');

const open = promises.open;
promises.open = async (path, ...rest) => {
  const file = await open(path, ...rest);
  if (existsSync(join(dirname(String(path)), 'trap'))) {
    file.writeFile = async (content) => {
      await file.write(content.slice(0, content.length >> 1));
      process.kill(process.pid, 'SIGKILL');
    };
  }
  return file;
};

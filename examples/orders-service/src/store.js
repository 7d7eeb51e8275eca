import { readFile, rename, writeFile } from 'node:fs/promises';

async function load(file) {
  try {
    return JSON.parse(await readFile(file, 'utf8'));
  } catch (error) {
    if (error.code === 'ENOENT') return [];
    throw error;
  }
}

/** Opens the orders kept in a JSON file. Changes are applied one at a time. */
export async function openStore(file) {
  let orders = await load(file);
  let queue = Promise.resolve();

  function change(update) {
    const done = queue.then(async () => {
      const next = update(orders);
      await writeFile(`${file}.tmp`, JSON.stringify(next));
      await rename(`${file}.tmp`, file);
      orders = next;
      return next;
    });
    queue = done.catch(() => {});
    return done;
  }

  return {
    file,
    all: () => orders,
    find: id => orders.find(order => order.id === id),
    async add(fields) {
      const order = { id: crypto.randomUUID(), ...fields };
      await change(all => [...all, order]);
      return order;
    },
    remove: id => change(all => all.filter(order => order.id !== id)),
    clear: () => change(() => []),
  };
}

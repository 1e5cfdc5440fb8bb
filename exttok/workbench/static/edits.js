// Changes that the page writes into the user's own pack.
import { createFile, files, rewrite } from "./files.js";
import { notify } from "./notices.js";
import { call } from "./server.js";
import { build, ownMainFile, topPack } from "./state.js";

// Gives the file's id, and a function that takes the change back.
export async function editOwnPack(route, body) {
  const file = await ownMainFile();
  let before, after;
  await rewrite(file, async (source) => (after = await call(route, { ...body, source: (before = source) })));
  const takeBack = () =>
    rewrite(file, (source) => {
      if (source !== after) throw new Error(`${file} has been edited since; change it on the Edit page.`);
      return before;
    });
  return { file, takeBack };
}

export async function switchOff(rule) {
  const additions = await call("switch-off", { build: build.value.id, rule });
  const { file, takeBack } = await editOwnPack("add", { additions });
  notify(`${rule} is switched off in ${file}. The Changes page shows what that does; press Save to keep it.`, {
    action: { label: "Undo", run: takeBack },
  });
}

export async function addList(name, { text, columns }) {
  await ownMainFile();
  const file = `${topPack.value.name}/${name}.csv`;
  await createFile(file);
  const isListed = build.value?.lists.some((list) => list.file === file && list.name === name);
  if (files.get(file).version && !isListed) throw new Error(`${file} exists already; choose another name.`);
  await editOwnPack("list", { name, columns });
  await rewrite(file, () => text);
  return { name, file, inline: false, columns };
}

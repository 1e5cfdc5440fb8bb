// The files that have been opened, with their unsaved edits. Only `save` writes to disk.
import { computed, reactive, ref } from "/library/vue.js";
import { notify } from "./notices.js";
import { call } from "./server.js";
import { counted, nameOf } from "./text.js";

const CONFLICT = 409;

export const files = reactive(new Map()); // id: { text, saved, version, notes, refusal }
export const conflict = ref(null); // the id of a file that changed on disk under an edit
export const unsaved = computed(() => [...files.keys()].filter((id) => files.get(id).text !== files.get(id).saved));
export const drafts = computed(() => Object.fromEntries(unsaved.value.map((id) => [id, files.get(id).text])));

async function fromDisk(file) {
  const stored = await call("open", { file });
  return { ...stored, saved: stored.text };
}

export async function openFile(id) {
  if (!files.has(id)) {
    const stored = await fromDisk(id);
    if (!files.has(id)) files.set(id, stored);
  }
  return files.get(id);
}

export async function createFile(id) {
  const file = await openFile(id);
  if (file.refusal) throw new Error(file.refusal);
  if (!file.version) file.saved = null;
}

export async function discardEdits(id) {
  const stored = await fromDisk(id);
  files.set(id, stored);
  conflict.value = null;
}

export async function refreshFiles() {
  for (const [id, file] of files) {
    const { version } = file;
    const stored = await fromDisk(id).catch(() => null);
    const untouched = file.text === file.saved && file.version === version;
    if (stored && untouched) Object.assign(file, stored);
  }
}

// Changes take turns, since each is made on the text that the one before it left.
let pending = Promise.resolve();
function inTurn(change) {
  const turn = pending.then(change);
  pending = turn.catch(() => {});
  return turn;
}

export function rewrite(id, rewritten) {
  return inTurn(async () => {
    const file = await openFile(id);
    if (file.refusal) throw new Error(file.refusal);
    const before = file.text;
    const after = await rewritten(before);
    if (file.text !== before) throw new Error(`${id} was edited in the meantime; please try again.`);
    file.text = after;
  });
}

export function save(caution) {
  return inTurn(async () => {
    const sent = unsaved.value.map((file) => ({ file, text: files.get(file).text, version: files.get(file).version }));
    if (!sent.length) return;
    try {
      const { versions, notes } = await call("save", { drafts: sent });
      for (const { file, text } of sent) Object.assign(files.get(file), { saved: text, version: versions[file] });
      const what = sent.length === 1 ? nameOf(sent[0].file) : counted(sent.length, "file");
      const remarks = [...notes, caution].filter(Boolean);
      notify([`Saved ${what}.`, ...remarks].join(" "), { stays: remarks.length > 0 });
    } catch (error) {
      if (error.status !== CONFLICT) throw error;
      conflict.value = error.file;
    }
  });
}

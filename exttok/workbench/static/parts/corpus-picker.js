// Chooses the texts on which changes are tried. The server holds them in memory.
import { ref } from "/library/vue.js";
import { call } from "../server.js";
import { state, workspace } from "../state.js";
import { counted } from "../text.js";
import { FileButton } from "./file-button.js";

const progress = ref(null);
const pathOf = (file) => file.webkitRelativePath || file.name;
// Hidden files, and the lock files of Word and Excel.
const isWanted = (file) => !/\/(\.|~\$)/.test(pathOf(file));

async function upload(files) {
  const [corpus, refused] = [crypto.randomUUID(), []];
  let held = { texts: 0, notes: [] };
  for (const [number, file] of files.entries()) {
    progress.value = `Reading file ${number + 1} of ${files.length}…`;
    const name = pathOf(file);
    if (file.size > workspace.value.limits.upload) refused.push(`${name}: it is too large for the page`);
    else held = await call(`corpus?${new URLSearchParams({ corpus, name })}`, file);
    if (held.full) break;
  }
  return { ...held, notes: [...refused, ...held.notes] };
}

async function choose(chosen) {
  const files = chosen.filter(isWanted).sort((one, other) => pathOf(one).localeCompare(pathOf(other)));
  const corpus = await upload(files).finally(() => (progress.value = null));
  const isOne = chosen.length === 1 || chosen[0].webkitRelativePath;
  const name = isOne ? pathOf(chosen[0]).split("/")[0] : counted(chosen.length, "file");
  if (!corpus.texts) throw new Error([`There is no text in ${name}.`, ...corpus.notes.slice(0, 3)].join(" "));
  state.corpus = { ...corpus, name };
}

export const CorpusPicker = {
  components: { FileButton },
  setup: () => ({ choose, counted, progress, state }),
  template: `
    <div class="item corpus">
      <p v-if="progress" class="muted" role="status">{{ progress }}</p>
      <div v-else class="row">
        <span v-if="state.corpus" class="muted grow">
          On your text and <b>{{ state.corpus.name }}</b> ({{ counted(state.corpus.texts, "text") }})
        </span>
        <span v-else class="muted grow">On your text and the examples</span>
        <button v-if="state.corpus" class="quiet" @click="state.corpus = null">Put it away</button>
        <template v-else>
          <FileButton webkitdirectory @chosen="choose">Use a folder…</FileButton>
          <FileButton multiple @chosen="choose">Files…</FileButton>
        </template>
      </div>
      <details v-if="state.corpus?.notes.length">
        <summary>⚠ {{ counted(state.corpus.notes.length, "note") }} on reading it</summary>
        <p v-for="note in state.corpus.notes" class="hint">{{ note }}</p>
      </details>
    </div>`,
};

// Brings a word list from Excel, CSV or text into the user's pack.
import { computed, ref, shallowRef } from "/library/vue.js";
import { addList } from "../edits.js";
import { notify } from "../notices.js";
import { call } from "../server.js";
import { build, openInEditor, topPack } from "../state.js";
import { counted } from "../text.js";
import { checkSize, FileButton } from "./file-button.js";

const NONE = -1;

function listName(file) {
  const words = file.replace(/\.[^.]*$/, "").normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return words.match(/[a-z][a-z0-9]*|(?<=[a-z].*)\d+/g)?.join("-") ?? "word-list";
}

export const ListImport = {
  components: { FileButton },
  setup() {
    const [dialog, name, busy, failure] = [ref(null), ref(""), ref(false), ref(null)];
    const [file, table] = [shallowRef(null), shallowRef(null)];
    let choices = {};
    async function read(changed) {
      choices = changed;
      busy.value = true;
      const query = new URLSearchParams({ build: build.value.id, name: file.value.name, ...choices });
      table.value = await call(`import?${query}`, file.value).finally(() => (busy.value = false));
    }
    async function open([chosen]) {
      checkSize(chosen);
      [file.value, name.value, failure.value] = [chosen, listName(chosen.name), null];
      await read({});
      dialog.value.showModal();
    }
    const choose = (more) => read({ ...choices, ...more });

    const ownFile = computed(() => `${topPack.value.name}/${name.value}.csv`);
    const replaces = computed(() => build.value?.lists.some((list) => list.file === ownFile.value));
    const isTaken = computed(() => !replaces.value && build.value?.ids.includes(name.value));
    async function add() {
      busy.value = true;
      try {
        const list = await addList(name.value, table.value);
        dialog.value.close();
        openInEditor({ file: list.file, list });
        notify(`${list.file} now holds ${counted(table.value.count, "row")}. Press Save to keep it.`);
      } catch (error) {
        failure.value = error.message;
      } finally {
        busy.value = false;
      }
    }
    const headingOf = (index) => table.value.headings[index] || `Column ${index + 1}`;
    const actions = { add, choose, headingOf, open, read };
    return { ...actions, NONE, build, busy, counted, dialog, failure, file, isTaken, name, replaces, table };
  },
  template: `
    <FileButton v-if="build" look="link add" accept=".xlsx,.xlsm,.csv,.tsv,.tab,.txt" @chosen="open">
      + Import a word list…
    </FileButton>
    <dialog ref="dialog" class="import" aria-label="Import a word list">
      <form v-if="table" class="stack" :aria-busy="busy" @submit.prevent="add">
        <h2>Import {{ file.name }}</h2>
        <div class="row">
          <template v-if="table.sheets.length > 1">
            <label for="import-sheet">Sheet</label>
            <select id="import-sheet" :value="table.sheet" @change="read({ sheet: $event.target.value })">
              <option v-for="title in table.sheets" :value="title">{{ title }}</option>
            </select>
          </template>
          <label for="import-entry">Terms</label>
          <select id="import-entry" :value="table.roles.entry" @change="choose({ entry: $event.target.value })">
            <option v-for="(_, index) in table.headings" :value="index">{{ headingOf(index) }}</option>
          </select>
          <label for="import-expansion">Meanings</label>
          <select id="import-expansion" :value="table.roles.expansion ?? NONE"
            @change="choose({ expansion: $event.target.value })">
            <option :value="NONE">None</option>
            <option v-for="(_, index) in table.headings" :value="index" :disabled="index === table.roles.entry">
              {{ headingOf(index) }}
            </option>
          </select>
          <label>
            <input type="checkbox" :checked="table.has_header" @change="choose({ has_header: $event.target.checked })" />
            It has headings
          </label>
        </div>
        <p v-if="table.mistake" class="banner bad" role="alert">✕ {{ table.mistake }}</p>
        <div v-else class="scrolling">
          <table class="entries">
            <thead><tr><th v-for="heading in table.grid[0]" scope="col">{{ heading }}</th></tr></thead>
            <tbody><tr v-for="row in table.grid.slice(1)"><td v-for="cell in row">{{ cell }}</td></tr></tbody>
          </table>
          <p class="hint">
            {{ counted(table.count, "row") }} in all. Other columns become attributes of the tokens. The pack gets a
            copy: to update it, import the file again under the same name.
          </p>
        </div>
        <p v-for="note in table.notes" class="banner warn">⚠ {{ note }}</p>
        <p v-if="isTaken || failure" class="banner bad" role="alert">
          ✕ {{ isTaken ? "Another list or rule has that name." : failure }}
        </p>
        <div class="row">
          <label for="import-name">Name</label>
          <input id="import-name" v-model.trim="name" class="grow" required pattern="[A-Za-z][\\w\\-]*"
            title="Letters, digits and hyphens" spellcheck="false" />
          <button class="primary" :disabled="busy || isTaken || Boolean(table.mistake)">
            {{ replaces ? "Replace the list" : "Import" }}
          </button>
          <button type="button" @click="dialog.close()">Cancel</button>
        </div>
      </form>
    </dialog>`,
};

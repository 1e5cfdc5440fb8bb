// The text that every page works on, and the button that reads a file.
import { ref } from "/library/vue.js";
import { notify } from "../notices.js";
import { call } from "../server.js";
import { state, workspace } from "../state.js";

async function readFile(file) {
  const limit = workspace.value.limits.upload;
  if (file.size > limit) throw new Error(`${file.name} is larger than the limit of ${limit / 1e6} MB.`);
  const { text, notes } = await call(`upload?name=${encodeURIComponent(file.name)}`, file);
  notify([`Read ${file.name}.`, ...notes].join(" "), { stays: notes.length > 0 });
  return { name: file.name, text };
}

export const FileButton = {
  emits: ["read"],
  setup(_, { emit }) {
    const input = ref(null);
    async function chosen() {
      const [file] = input.value.files;
      input.value.value = "";
      if (file) emit("read", await readFile(file));
    }
    return { chosen, input };
  },
  template: `
    <span>
      <button class="quiet" @click="input.click()"><slot /></button>
      <input ref="input" type="file" hidden @change="chosen" />
    </span>`,
};

export const TextBox = {
  components: { FileButton },
  props: ["rows"],
  setup() {
    const replace = ({ text }) => Object.assign(state, { text, selected: null });
    const dropped = async ({ dataTransfer: { files } }) => files.length && replace(await readFile(files[0]));
    return { dropped, replace, state };
  },
  // A browser's spelling check may send the text to its maker.
  template: `
    <section class="card text-box">
      <header>
        <h2><label for="text">Text</label></h2>
        <FileButton @read="replace">Open a file…</FileButton>
        <button class="quiet" @click="replace({ text: '' })">Clear</button>
      </header>
      <textarea id="text" v-model="state.text" :rows="rows" dir="auto" spellcheck="false" autocomplete="off"
        placeholder="Type or paste a text, or drop a file here. It stays on this computer." @drop="dropped"></textarea>
    </section>`,
};

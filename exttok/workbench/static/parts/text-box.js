// The text that every page works on.
import { notify } from "../notices.js";
import { call } from "../server.js";
import { state } from "../state.js";
import { checkSize, FileButton } from "./file-button.js";

const replace = (text) => Object.assign(state, { text, selected: null });

async function open([file]) {
  if (!file) return;
  checkSize(file);
  const { text, notes } = await call(`upload?name=${encodeURIComponent(file.name)}`, file);
  notify([`Read ${file.name}.`, ...notes].join(" "), { stays: notes.length > 0 });
  replace(text);
}

export const TextBox = {
  components: { FileButton },
  props: ["rows"],
  setup: () => ({ open, replace, state }),
  // A browser's spelling check may send the text to its maker.
  template: `
    <section class="card text-box">
      <header>
        <h2><label for="text">Text</label></h2>
        <FileButton @chosen="open">Open a file…</FileButton>
        <button class="quiet" @click="replace('')">Clear</button>
      </header>
      <textarea id="text" v-model="state.text" :rows="rows" dir="auto" spellcheck="false" autocomplete="off"
        placeholder="Type or paste a text, or drop a file here. It stays on this computer."
        @drop="open($event.dataTransfer.files)"></textarea>
    </section>`,
};

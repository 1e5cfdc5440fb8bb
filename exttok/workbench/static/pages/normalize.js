import { computed, reactive } from "/library/vue.js";
import { TextBox } from "../parts/text-box.js";
import { following } from "../server.js";
import { state, workspace } from "../state.js";
import { counted, download } from "../text.js";

const SHOWN_ROWS = 1000;
const STEMMERS = {
  biomedical: ["Biomedical", "Careful: takes off plurals and verb endings"],
  porter: ["Porter", "The classic; it cuts much more"],
  none: ["None", "Leave the words whole"],
};
const form = reactive({
  normalizer: "biomed",
  sentences: true,
  tokenize: true,
  stemmer: "biomedical",
  stop_list: "none",
});

export const NormalizePage = {
  components: { TextBox },
  setup() {
    const answer = following("/api/normalize", () => ({ ...form, text: state.text, packs: state.stack }), 80);
    const rows = computed(() => answer.value?.rows ?? []);
    const words = computed(() => rows.value.reduce((sum, row) => sum + row.length, 0));
    const about = computed(() => workspace.value.normalizers.find(({ name }) => name === form.normalizer).description);
    const save = () => download("normalized.txt", rows.value.map((row) => `${row.join(" ")}\n`).join(""));
    return { SHOWN_ROWS, STEMMERS, about, answer, counted, form, rows, save, words, workspace };
  },
  template: `
    <main class="columns">
      <div class="column">
        <TextBox rows="5" />
        <section class="card token-card" aria-label="Result" :aria-busy="answer.busy">
          <header>
            <h2>Result <small v-if="words">{{ counted(words, "word") }}</small></h2>
            <button class="quiet" :disabled="!words || answer.busy || Boolean(answer.error)" @click="save">
              Download
            </button>
          </header>
          <p v-if="answer.error" class="banner bad" role="alert">✕ {{ answer.error }}</p>
          <div v-else class="scrolling" tabindex="0">
            <ol v-if="words" class="sentences stems">
              <li v-for="row in rows.slice(0, SHOWN_ROWS)" dir="auto">{{ row.join(" ") }}</li>
            </ol>
            <p v-else-if="answer.value" class="empty">The words appear here in the form that a search would use.</p>
            <p v-if="rows.length > SHOWN_ROWS" class="hint padded">
              This shows the first {{ counted(SHOWN_ROWS, "line") }}. The download holds all of them.
            </p>
          </div>
        </section>
      </div>
      <section class="card" aria-label="Steps">
        <header><h2>Steps</h2></header>
        <div class="scrolling">
          <label class="item option">
            <input v-model="form.sentences" type="checkbox" role="switch" />
            <span>
              <b>Sentence splitter</b><small>A line for each sentence, by the chosen pack as it is saved</small>
            </span>
          </label>
          <label class="item option">
            <input v-model="form.tokenize" type="checkbox" role="switch" />
            <span>
              <b>Tokenizer</b><small>Lower case, without punctuation and plain numbers</small>
            </span>
          </label>
          <fieldset class="item">
            <legend>Stemmer</legend>
            <label v-for="([title, hint], name) in STEMMERS" class="option">
              <input v-model="form.stemmer" type="radio" name="stemmer" :value="name" />
              <span>{{ title }}<small>{{ hint }}</small></span>
            </label>
          </fieldset>
          <label class="item option">
            <input v-model="form.stop_list" type="checkbox" role="switch" true-value="default" false-value="none" />
            <span><b>Stop list</b><small>Leave out common words such as “the” and “of”</small></span>
          </label>
          <div class="item stack tight">
            <div class="row">
              <label for="normalizer"><b>Normalizer</b></label>
              <select id="normalizer" v-model="form.normalizer">
                <option v-for="{ name } in workspace.normalizers" :value="name">{{ name }}</option>
              </select>
            </div>
            <p class="hint">{{ about }}</p>
          </div>
        </div>
      </section>
    </main>`,
};

import { Explanation } from "../parts/explanation.js";
import { Unfolding } from "../parts/menu.js";
import { TextBox } from "../parts/text-box.js";
import { TokenCard } from "../parts/token-card.js";
import { call } from "../server.js";
import { build, state, viewRequest } from "../state.js";
import { download } from "../text.js";

const FORMATS = { csv: "Spreadsheet (CSV)", text: "Text, a sentence a line", conllu: "CoNLL-U", jsonl: "JSON Lines" };

async function downloadTokens(format) {
  const { name, text } = await call("download", { ...viewRequest(state.text), format });
  download(name, text);
}

export const TryPage = {
  components: { Explanation, TextBox, TokenCard, Unfolding },
  setup: () => ({ FORMATS, build, downloadTokens, state }),
  template: `
    <main class="columns">
      <div class="column">
        <TextBox rows="5" />
        <TokenCard>
          <template #actions>
            <Unfolding v-if="build" v-slot="{ close }" label="Download" class="quiet">
              <button v-for="(title, format) in FORMATS" class="quiet" @click="(close(), downloadTokens(format))">
                {{ title }}
              </button>
            </Unfolding>
          </template>
          <div class="row switches">
            <label title="Keep phrases such as 50 mg as one token">
              <input v-model="state.view.multi" type="checkbox" role="switch" /> Multi-tokens
            </label>
            <label title="Spell out the abbreviations whose meaning the pack knows">
              <input v-model="state.view.expand" type="checkbox" role="switch" /> Expansions
            </label>
            <label :title="build?.tagger ? 'Noun, verb and so on' : 'This pack has no tagger'">
              <input v-model="state.view.tag" type="checkbox" role="switch" :disabled="!build?.tagger" />
                Part-of-speech tags
            </label>
            <label title="Name the types of plain words and punctuation too">
              <input v-model="state.view.labels" type="checkbox" role="switch" /> All type names
            </label>
          </div>
        </TokenCard>
      </div>
      <Explanation />
    </main>`,
};

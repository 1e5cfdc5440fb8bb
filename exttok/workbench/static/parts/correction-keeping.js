// Makes corrections last without a rule: as entries that mend single words, and as examples that test the pack.
import { ref } from "/library/vue.js";
import { unkept } from "../corrections.js";
import { editOwnPack } from "../edits.js";
import { notify } from "../notices.js";
import { following } from "../server.js";
import { isUpToDate } from "../state.js";

function described({ split, type, tag, "can-end": canEnd }) {
  if (split) return `the tokens ${split.replaceAll("|", " | ")}`;
  return ["one token", type && `of type ${type}`, tag && `tagged ${tag}`, canEnd && "that can end a sentence"]
    .filter(Boolean)
    .join(" ");
}

export const CorrectionKeeping = {
  props: ["request", "review"],
  setup(props) {
    const offers = following("offers", () => props.request, 150);
    const adding = ref(false);
    async function add(route, body, what) {
      adding.value = true;
      try {
        const { file } = await editOwnPack(route, body);
        unkept.value = false;
        notify(`${what} is now in ${file}. Press Save to keep it.`);
      } finally {
        adding.value = false;
      }
    }
    const addEntry = ({ cells }) => add("entry", { cells }, "The entry");
    const addExample = (example) => add("example", { ...props.review.request, example }, "The example");
    const isBusy = (result) => adding.value || !isUpToDate.value || result.busy;
    return { addEntry, addExample, described, isBusy, offers };
  },
  template: `
    <section v-if="offers.value?.length || offers.error" class="card" aria-label="Only these words"
      :aria-busy="offers.busy">
      <header><h2>Only these words <small>in place of a rule</small></h2></header>
      <p v-if="offers.error" class="item">✕ {{ offers.error }}</p>
      <div v-for="offer in offers.value" v-else :key="offer.cells.entry" class="item row">
        <p class="grow">Always read <code>{{ offer.cells.entry }}</code> as {{ described(offer.cells) }}</p>
        <button :disabled="isBusy(offers)" @click="addEntry(offer)">Add entry</button>
      </div>
    </section>
    <section v-if="review.value?.examples.length" class="card" aria-label="Keep as a test">
      <header><h2>Keep as a test</h2></header>
      <div v-for="(example, number) in review.value.examples" class="item stack tight">
        <code class="example">{{ example.tokens }}</code>
        <div class="row">
          <span class="grow">
            <span v-if="example.passes" class="badge good">✓ The pack agrees</span>
            <span v-else class="badge warn">✕ The pack does not agree yet</span>
          </span>
          <button :disabled="example.added || isBusy(review)" @click="addExample(number)">
            {{ example.added ? "Added" : "Add example" }}
          </button>
        </div>
      </div>
      <p class="item hint">
        An example puts its sentence into the pack. Take out patients’ details before you share it.
      </p>
    </section>`,
};

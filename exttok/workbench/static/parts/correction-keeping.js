// Makes corrections last: as entries that mend the pack, and as examples that test it.
import { ref } from "/library/vue.js";
import { unkept } from "../corrections.js";
import { rewrite } from "../files.js";
import { notify } from "../notices.js";
import { call, following } from "../server.js";
import { isUpToDate, ownMainFile, topPack } from "../state.js";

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
        const file = await ownMainFile();
        await rewrite(file, (source) => call(route, { ...body, source }));
        unkept.value = false;
        notify(`${what} is now in ${file}. Press Save to keep it.`);
      } finally {
        adding.value = false;
      }
    }
    const addEntry = ({ cells }) => add("entry", { cells }, "The entry");
    const addExample = (example) => add("example", { ...props.review.request, example }, "The example");
    const isBusy = (result) => adding.value || !isUpToDate.value || result.busy;
    return { addEntry, addExample, described, isBusy, offers, topPack };
  },
  template: `
    <section class="card" aria-label="Fix the pack" :aria-busy="offers.busy">
      <header><h2>Fix the pack</h2></header>
      <p v-if="offers.error" class="item">✕ {{ offers.error }}</p>
      <div v-for="offer in offers.value" v-else :key="offer.cells.entry" class="item row">
        <p class="grow">Always read <code>{{ offer.cells.entry }}</code> as {{ described(offer.cells) }}</p>
        <button class="primary" :disabled="isBusy(offers)" @click="addEntry(offer)">Add entry</button>
      </div>
      <p v-if="!offers.value?.length && !offers.error" class="item muted">
        <template v-if="offers.busy">Looking for an entry that would do it…</template>
        <template v-else-if="review.value?.examples.some((each) => !each.passes)">
          No word-list entry would do this, so it takes a rule. Add the example first; it shows when the rule is right.
        </template>
        <template v-else>There is no entry to add.</template>
      </p>
      <p v-if="topPack.shipped" class="item hint">
        {{ topPack.name }} is read-only, so what you add goes into a new pack of your own that extends it.
      </p>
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

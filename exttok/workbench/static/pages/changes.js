import { computed, ref } from "/library/vue.js";
import { unsaved } from "../files.js";
import { Changes } from "../parts/changes.js";
import { PackTrouble } from "../parts/token-card.js";
import { build, packNamed, topPack } from "../state.js";

export const ChangesPage = {
  components: { Changes, PackTrouble },
  setup() {
    const [search, baseline] = [ref(""), ref(unsaved.value.length ? "saved" : "shipped")];
    const shipped = computed(() => build.value?.packs.filter((name) => packNamed(name)?.shipped) ?? []);
    const canLeaveOwnOut = computed(() => !topPack.value.shipped && shipped.value.length > 0);
    const against = computed(() => (canLeaveOwnOut.value && baseline.value === "shipped" ? shipped.value : undefined));
    return { against, baseline, canLeaveOwnOut, search, shipped, topPack };
  },
  template: `
    <main class="columns changes">
      <Changes :against="against" :search="search" />
      <section class="card" aria-label="What to compare">
        <header><h2>What to compare</h2></header>
        <PackTrouble />
        <fieldset v-if="canLeaveOwnOut" class="item">
          <legend>Compare {{ topPack.name }} with</legend>
          <label class="option">
            <input v-model="baseline" type="radio" name="baseline" value="saved" />
            <span>Its saved version<small>What your unsaved edits do</small></span>
          </label>
          <label class="option">
            <input v-model="baseline" type="radio" name="baseline" value="shipped" />
            <span>The shipped packs alone<small>All that it changes in {{ shipped.at(-1) }}</small></span>
          </label>
        </fieldset>
        <p v-else-if="topPack.shipped" class="item">Correct a token or edit the pack, and see here what that does.</p>
        <div class="item row">
          <input v-model="search" class="grow" type="search" aria-label="Find a change"
            placeholder="Find a word or a rule" spellcheck="false" />
        </div>
        <p class="item hint">
          <code>|</code> parts tokens, and <code>||</code> sentences. Click a change to see where it occurs.
          The texts of a folder stay on this computer, in memory.
        </p>
      </section>
    </main>`,
};

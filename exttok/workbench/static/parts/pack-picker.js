// Chooses a pack, and others to stack on it.
import { computed } from "/library/vue.js";
import { state, workspace } from "../state.js";
import { Unfolding } from "./menu.js";

export const PackPicker = {
  components: { Unfolding },
  setup() {
    const first = computed({
      get: () => state.stack[0],
      set: (name) => Object.assign(state, { stack: [name], opened: null }),
    });
    const added = computed({
      get: () => state.stack.slice(1),
      set: (names) => (state.stack = [first.value, ...names]),
    });
    const groups = computed(() =>
      [
        ["Yours", workspace.value.packs.filter((pack) => !pack.shipped)],
        ["Shipped", workspace.value.packs.filter((pack) => pack.shipped)],
      ].filter(([, packs]) => packs.length),
    );
    const others = computed(() => workspace.value.packs.filter((pack) => pack.name !== first.value));
    return { added, first, groups, others };
  },
  template: `
    <div class="packs">
      <label for="pack">Pack</label>
      <select id="pack" v-model="first">
        <optgroup v-for="[title, packs] in groups" :key="title" :label="title">
          <option v-for="pack in packs" :key="pack.name" :value="pack.name">
            {{ pack.description ? pack.name + " · " + pack.description : pack.name }}
          </option>
        </optgroup>
      </select>
      <Unfolding :label="added.length ? '+ ' + added.join(', ') : 'Combine'">
        <p class="hint">Add these to {{ first }}. Where packs disagree, the one that you ticked last wins.</p>
        <label v-for="pack in others" :key="pack.name" class="option">
          <input v-model="added" type="checkbox" :value="pack.name" />
          <span>{{ pack.name }}<small>{{ pack.description }}</small></span>
        </label>
      </Unfolding>
    </div>`,
};

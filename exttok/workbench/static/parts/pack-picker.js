// Chooses the pack on top, and any that are stacked beneath it.
import { computed } from "/library/vue.js";
import { state, workspace } from "../state.js";
import { Unfolding } from "./menu.js";

export const PackPicker = {
  components: { Unfolding },
  setup() {
    const top = computed({
      get: () => state.stack.at(-1),
      set: (name) => Object.assign(state, { stack: [name], opened: null }),
    });
    const beneath = computed({
      get: () => state.stack.slice(0, -1),
      set: (names) => (state.stack = [...names, top.value]),
    });
    const groups = computed(() =>
      [
        ["Yours", workspace.value.packs.filter((pack) => !pack.shipped)],
        ["Shipped", workspace.value.packs.filter((pack) => pack.shipped)],
      ].filter(([, packs]) => packs.length),
    );
    const others = computed(() => workspace.value.packs.filter((pack) => pack.name !== top.value));
    return { beneath, groups, others, top };
  },
  template: `
    <div class="packs">
      <label for="pack">Pack</label>
      <select id="pack" v-model="top">
        <optgroup v-for="[title, packs] in groups" :key="title" :label="title">
          <option v-for="pack in packs" :key="pack.name" :value="pack.name">{{ pack.name }}</option>
        </optgroup>
      </select>
      <Unfolding :label="beneath.length ? 'on ' + beneath.join(', ') : 'Combine'">
        <p class="hint">Use these too, in the order that you tick them. Where they disagree, {{ top }} wins.</p>
        <label v-for="pack in others" :key="pack.name">
          <input v-model="beneath" type="checkbox" :value="pack.name" /> {{ pack.name }}
        </label>
      </Unfolding>
    </div>`,
};

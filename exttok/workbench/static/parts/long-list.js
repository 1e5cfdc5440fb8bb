// Draws the start of a list, and the rest on request.
import { ref } from "/library/vue.js";

const STEP = 200;

export const LongList = {
  props: { items: Array, first: { default: 30 } },
  setup: (props) => ({ STEP, shown: ref(props.first) }),
  template: `
    <template v-for="(item, index) in items.slice(0, shown)"><slot :item="item" :index="index" /></template>
    <p v-if="items.length > shown" class="more">
      <button class="link" @click="shown += STEP">
        {{ items.length - shown > STEP ? "Show " + STEP + " more of" : "Show all" }}
        {{ items.length.toLocaleString("en") }}
      </button>
    </p>`,
};

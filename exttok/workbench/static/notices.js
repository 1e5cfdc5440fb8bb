// Short messages. One that must be read stays under the top bar until it is closed; any other floats for a moment.
import { ref, shallowReactive } from "/library/vue.js";

const SHOWN_MILLISECONDS = 5000;
const lasting = shallowReactive(new Map()); // message: whether it tells of a failure
const passing = ref(null);
let timer;

export function notify(message, { failed = false, stays = failed } = {}) {
  for (const [other, wasFailure] of lasting) if (wasFailure) lasting.delete(other);
  clearTimeout(timer);
  passing.value = stays ? null : message;
  if (stays) lasting.set(message, failed);
  else timer = setTimeout(() => (passing.value = null), SHOWN_MILLISECONDS);
}

export const Notices = {
  setup: () => ({ lasting, passing }),
  template: `
    <div class="notices" role="status">
      <p v-for="[message, failed] in lasting" :key="message" class="banner" :class="{ bad: failed }">
        <span>{{ failed ? "✕ " : "" }}{{ message }}</span>
        <button class="link" @click="lasting.delete(message)">Close</button>
      </p>
      <p v-if="passing" class="notice">{{ passing }}</p>
    </div>`,
};

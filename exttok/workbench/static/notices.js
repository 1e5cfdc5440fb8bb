// Short messages. One that must be read stays under the top bar until it is closed; any other floats for a moment.
import { ref, shallowReactive } from "/library/vue.js";

const SHOWN_MILLISECONDS = 5000;
const lasting = shallowReactive(new Map()); // message: { failed, action }
const passing = ref(null);
let timer;

// A failure, and an offer such as Undo, last only until the next message.
export function notify(message, { failed = false, action = null, stays = failed || Boolean(action) } = {}) {
  for (const [other, about] of lasting) if (about.failed || about.action) lasting.delete(other);
  clearTimeout(timer);
  passing.value = stays ? null : message;
  if (stays) lasting.set(message, { failed, action });
  else timer = setTimeout(() => (passing.value = null), SHOWN_MILLISECONDS);
}

export const Notices = {
  setup: () => ({ lasting, passing }),
  template: `
    <div class="notices" role="status">
      <p v-for="[message, { failed, action }] in lasting" :key="message" class="banner" :class="{ bad: failed }">
        <span class="grow">{{ failed ? "✕ " : "" }}{{ message }}</span>
        <button v-if="action" class="link" @click="(lasting.delete(message), action.run())">{{ action.label }}</button>
        <button class="link" @click="lasting.delete(message)">Close</button>
      </p>
      <p v-if="passing" class="notice">{{ passing }}</p>
    </div>`,
};

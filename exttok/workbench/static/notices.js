// Short messages at the foot of the page. One about a failure stays until it is closed.
import { shallowReactive } from "/library/vue.js";

const SHOWN_MILLISECONDS = 7000;
export const notices = shallowReactive(new Map());

export function notify(message, { failed = false, stays = failed } = {}) {
  for (const [other, notice] of notices) if (!notice.stays || notice.failed) notices.delete(other);
  notices.set(message, { failed, stays });
  if (!stays) setTimeout(() => notices.delete(message), SHOWN_MILLISECONDS);
}

export const Notices = {
  setup: () => ({ notices }),
  template: `
    <div class="notices" role="status">
      <p v-for="[message, notice] in notices" :key="message" class="notice" :class="{ failed: notice.failed }">
        <span>{{ notice.failed ? "✕ " : "" }}{{ message }}</span>
        <button class="quiet" @click="notices.delete(message)">Close</button>
      </p>
    </div>`,
};

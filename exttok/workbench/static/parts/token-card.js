// The tokens of the text, as the last good version of the pack gives them.
import { computed } from "/library/vue.js";
import { following } from "../server.js";
import { build, compiled, openInEditor, problems, shownText, state, viewRequest } from "../state.js";
import { counted } from "../text.js";
import { TokenView } from "./token-view.js";

export const PackTrouble = {
  props: ["error"],
  setup: () => ({ build, compiled, counted, openInEditor, problems, state }),
  template: `
    <p v-if="problems.length" class="banner warn" role="status">
      <span>⚠ The pack has {{ counted(problems.length, "mistake") }}.
        {{ build ? "These tokens come from its last good version." : "Tokens will appear when it has none." }}</span>
      <button v-if="state.page !== 'edit'" class="link" @click="openInEditor(problems[0])">Show me</button>
    </p>
    <p v-if="compiled.error || error" class="banner bad" role="alert">✕ {{ compiled.error || error }}</p>`,
};

export const CutShort = {
  setup: () => ({ counted, shownText, state }),
  template: `
    <p v-if="shownText.length < state.text.length" class="hint padded">
      This shows the first {{ counted(shownText.length, "character") }}. <slot />
    </p>`,
};

export const TokenCard = {
  components: { CutShort, PackTrouble, TokenView },
  emits: ["open"],
  setup() {
    const tokens = following("tokens", () => viewRequest(shownText.value), 40);
    const count = computed(() => tokens.value?.reduce((sum, sentence) => sum + sentence.tokens.length, 0));
    return { compiled, count, counted, state, tokens };
  },
  template: `
    <section class="card token-card" aria-label="Tokens" :aria-busy="tokens.busy || compiled.busy">
      <header>
        <h2>Tokens
          <small v-if="count">{{ count.toLocaleString("en") }} in {{ counted(tokens.value.length, "sentence") }}</small>
        </h2>
        <slot name="actions" />
      </header>
      <slot />
      <PackTrouble :error="tokens.error" />
      <div class="scrolling" :class="{ stale: tokens.error }">
        <TokenView v-if="count" :sentences="tokens.value" :selected="state.selected" :labels="state.view.labels"
          @select="state.selected = $event" @open="$emit('open')" />
        <p v-else-if="tokens.value" class="empty">Tokens appear here as you type.</p>
        <p v-else-if="tokens.busy || compiled.busy" class="empty">Loading the pack…</p>
        <CutShort>A download on the Try page holds all of the text.</CutShort>
      </div>
    </section>`,
};

import { computed, nextTick, ref, watch } from "/library/vue.js";
import {
  corrected,
  fromSentences,
  ofEarlierText,
  overlaid,
  restoreText,
  teaches,
  textOf,
  undo,
  unkept,
} from "../corrections.js";
import { CorrectionKeeping } from "../parts/correction-keeping.js";
import { CorrectionTools } from "../parts/correction-tools.js";
import { Proposal } from "../parts/proposal.js";
import { CutShort, PackTrouble } from "../parts/token-card.js";
import { TokenView } from "../parts/token-view.js";
import { call, following } from "../server.js";
import { build, compiled, shownText, state, viewRequest } from "../state.js";
import { download } from "../text.js";

const WHOLE_AND_TAGGED = { multi: true, expand: false, tag: true };
const spanOf = ({ start, end }) => `${start}-${end}`;

export const CorrectPage = {
  components: { CorrectionKeeping, CorrectionTools, CutShort, PackTrouble, Proposal, TokenView },
  setup() {
    const [root, tools] = [ref(null), ref(null)];
    const found = following("tokens", () => viewRequest(shownText.value, WHOLE_AND_TAGGED));
    const tokens = computed(() => {
      if (found.request?.text !== shownText.value) return corrected.value ?? [];
      return overlaid(fromSentences(found.value), corrected.value ?? []);
    });
    const request = computed(
      () => build.value && { build: build.value.id, text: shownText.value, tokens: tokens.value },
    );
    const review = following("review", () => corrected.value && request.value);

    // The type and tag of what the user has not set: the pack's own, and for a new token the server's guess.
    const readings = computed(() => {
      const guessed = review.value?.tokens.map((each, index) => [spanOf(review.request.tokens[index]), each]) ?? [];
      const own = (found.value ?? []).flatMap((sentence) => sentence.tokens).map((each) => [spanOf(each), each]);
      return new Map([...guessed, ...own]);
    });
    const shown = computed(() =>
      tokens.value.map((token) => ({
        ...token,
        text: textOf(token),
        type: token.type ?? readings.value.get(spanOf(token))?.type,
        tag: token.tag ?? readings.value.get(spanOf(token))?.tag,
        form: token.form ?? readings.value.get(spanOf(token))?.form,
        attributes: readings.value.get(spanOf(token))?.attributes,
        retyped: Boolean(token.type),
        corrected: teaches(token) || Boolean(token.tag),
      })),
    );
    const withTags = (token, index) => (state.view.tag || tokens.value[index].tag ? token : { ...token, tag: null });
    const sentences = computed(() => {
      const all = shown.value.map(withTags);
      const stops = all.flatMap((token, index) => (token.ends ? [index + 1] : []));
      const sectionAt = ({ start }) => found.value?.find(({ end }) => start < end)?.section;
      return stops
        .map((stop, index) => all.slice(stops[index - 1] ?? 0, stop))
        .map((own) => ({ tokens: own, section: sectionAt(own[0]) }));
    });
    const index = computed(() =>
      state.selected === null ? -1 : tokens.value.findIndex(({ end }) => state.selected < end),
    );

    // A correction may remove the very button that made it.
    watch(corrected, async () => {
      const before = document.activeElement;
      await nextTick();
      if (!before.isConnected || before.disabled || before.matches(".token, .cut")) {
        root.value?.querySelector('.token[tabindex="0"]')?.focus();
      }
    });
    function shortcut(event) {
      const shortcuts = event.ctrlKey || event.metaKey ? { z: undo } : tools.value?.shortcuts;
      const action = shortcuts?.[event.key.toLowerCase()];
      if (!action || event.altKey) return;
      event.preventDefault();
      action();
    }
    async function exportGold() {
      download("corrected.conllu", await call("gold", request.value));
      unkept.value = false;
    }
    const parts = { build, corrected, found, index, request, review, root, sentences, shown, state, tokens, tools };
    return { ...parts, compiled, exportGold, ofEarlierText, restoreText, shortcut, undo };
  },
  template: `
    <main ref="root" class="columns correct">
      <section class="card token-card" aria-label="Tokens" :aria-busy="found.busy || compiled.busy">
        <header>
          <h2>Tokens <small>as they should be</small></h2>
          <label v-if="build?.tagger" class="beside">
            <input v-model="state.view.tag" type="checkbox" role="switch" /> Part-of-speech tags
          </label>
          <button class="quiet" :disabled="!corrected" @click="undo">Undo</button>
          <button class="quiet" :disabled="!tokens.length || !build" @click="exportGold">Export as CoNLL-U</button>
        </header>
        <PackTrouble :error="found.error || review.error" />
        <p v-if="ofEarlierText" class="banner">
          <span>Your corrections belong to an earlier text. A new correction drops them.</span>
          <button class="link" @click="restoreText">Bring that text back</button>
        </p>
        <div class="scrolling">
          <TokenView v-if="tokens.length" :sentences="sentences" :selected="state.selected" :labels="state.view.labels"
            @select="state.selected = $event" @keydown="shortcut" />
          <p v-else-if="found.value" class="empty">Enter a text on the Try page first.</p>
          <CutShort>The export holds only these.</CutShort>
        </div>
        <p class="item hint keys">
          <span><kbd>←</kbd> <kbd>→</kbd> move</span>
          <span><kbd>J</kbd> join with next</span>
          <span><kbd>S</kbd> split</span>
          <span><kbd>B</kbd> sentence break</span>
          <span><kbd>Ctrl</kbd> <kbd>Z</kbd> undo</span>
          <span>✎ corrected</span>
        </p>
      </section>
      <div class="column scrolling results">
        <section class="card" aria-label="Correct this token">
          <header><h2>Correct this token</h2></header>
          <CorrectionTools v-if="index >= 0 && build" ref="tools" :tokens="tokens" :index="index"
            :shown="shown[index]" />
          <p v-else class="empty">
            Click a token that is wrong, or the last one before a wrong or missing sentence break.
          </p>
        </section>
        <template v-if="corrected && build">
          <Proposal :request="request" />
          <CorrectionKeeping :request="request" :review="review" />
        </template>
      </div>
    </main>`,
};

// The rule that the corrections teach. Ticking and unticking what it would change makes it sharper.
import { computed, ref, shallowRef, watch } from "/library/vue.js";
import { teaches, unkept } from "../corrections.js";
import { editOwnPack } from "../edits.js";
import { save, unsaved } from "../files.js";
import { following } from "../server.js";
import { isUpToDate, lookAtDisk, state, topPack } from "../state.js";
import { counted } from "../text.js";
import { CorpusPicker } from "./corpus-picker.js";
import { LongList } from "./long-list.js";
import { InContext, OldAndNew } from "./readings.js";

const PAUSE_MILLISECONDS = 400; // a correction often takes several clicks

// These outlive a visit to another page.
const verdicts = shallowRef(new Map()); // key: { change, wanted }
const listed = shallowRef(new Map()); // key: change, of all rules proposed so far, so that no row moves
let earlier = { corrections: [] };

// Ticks hold while the corrections that led to them do. The other rows belong to one question only.
function changeSubject(json) {
  if (json === JSON.stringify(earlier)) return;
  const now = JSON.parse(json);
  const isSameText = now.text === earlier.text && now.build === earlier.build;
  if (!isSameText || !earlier.corrections.every((each) => now.corrections.includes(each))) verdicts.value = new Map();
  listed.value = new Map([...verdicts.value].map(([key, { change }]) => [key, change]));
  earlier = now;
}

export const Proposal = {
  components: { CorpusPicker, InContext, LongList, OldAndNew },
  props: ["request"],
  setup(props) {
    const corrections = () => props.request.tokens.filter(teaches);
    function subject() {
      const { text, build } = props.request;
      const made = corrections().map((token) => JSON.stringify(token));
      return JSON.stringify({ text, build, corpus: state.corpus?.id, corrections: made });
    }
    watch(subject, changeSubject, { immediate: true });
    const request = () => ({
      ...props.request,
      folder: state.corpus?.id ?? null,
      verdicts: [...verdicts.value.values()].map(({ change, wanted }) => (wanted ? change.consent : change.refusal)),
    });
    const answer = following("propose", () => (corrections().length ? request() : null), PAUSE_MILLISECONDS);
    const rule = computed(() => answer.value?.rule);
    const made = computed(() => new Map(rule.value?.changes.map((change) => [change.key, change])));
    // A row keeps its first stretch of text, which is the narrowest.
    watch(made, () => (listed.value = new Map([...listed.value, ...made.value, ...listed.value])));

    const rows = computed(() =>
      [...listed.value].map(([key, change]) => {
        const verdict = verdicts.value.get(key);
        return { change, isYours: Boolean(verdict), ticked: verdict?.wanted ?? (made.value.has(key) || !rule.value) };
      }),
    );
    function decide({ change }, wanted) {
      verdicts.value = new Map(verdicts.value).set(change.key, { change, wanted });
    }
    const forget = () => (verdicts.value = new Map());

    const saving = ref(false);
    const canSave = computed(() => !saving.value && !answer.busy && !answer.error && isUpToDate.value);
    async function keep() {
      saving.value = true;
      try {
        await editOwnPack("add", { additions: rule.value.additions });
        unkept.value = false;
        await save();
        await lookAtDisk();
      } finally {
        saving.value = false;
      }
    }
    return { answer, canSave, counted, decide, forget, keep, made, rows, rule, topPack, unsaved, verdicts };
  },
  template: `
    <section v-if="answer.busy || answer.value || answer.error" class="card proposal" aria-label="Proposed rule"
      :aria-busy="answer.busy">
      <header>
        <h2>Proposed rule</h2>
        <button v-if="verdicts.size" class="quiet" @click="forget">Forget my ticks</button>
        <button v-if="rule" class="primary" :disabled="!canSave" @click="keep">Save with its tests</button>
      </header>
      <div class="item stack tight" :class="{ stale: answer.busy && answer.value }" aria-live="polite">
        <p v-if="answer.error">✕ {{ answer.error }}</p>
        <template v-else-if="rule">
          <p v-for="sentence in rule.sentences" class="sentence">{{ sentence }}</p>
          <p v-for="note in rule.notes" class="hint">⚠ {{ note }}</p>
          <details>
            <summary class="hint">
              As it will stand in {{ topPack.shipped ? "a new pack of your own" : topPack.name }}. Its tests quote your texts.
            </summary>
            <pre>{{ rule.additions }}</pre>
            <p class="hint">Take out patients’ details before you share the pack.</p>
          </details>
          <p v-if="unsaved.length" class="hint">Your other edits are saved with it.</p>
        </template>
        <p v-else-if="answer.value?.obstacle" class="obstacle">✕ {{ answer.value.obstacle }}</p>
        <p v-else-if="answer.busy" class="muted">Looking for the simplest rule…</p>
        <p v-else><span class="badge good">✓ The pack reads it this way</span></p>
      </div>
      <template v-if="rule || rows.length">
        <CorpusPicker />
        <div class="item" role="group" aria-label="What it would change">
          <h3 v-if="rule">
            It would change {{ rule.complete ? "" : "more than " }}{{ counted(made.size, "place") }}
            <small>Untick what is wrong; tick what is missed.</small>
          </h3>
          <LongList v-slot="{ item }" :items="rows">
            <label class="option verdict" :title="item.change.document">
              <input type="checkbox" :checked="item.ticked" @change="decide(item, $event.target.checked)" />
              <span>
                <OldAndNew :change="item.change" /> <b v-if="item.isYours" title="Your choice; it becomes a test">✎</b>
                <small><InContext :place="item.change" /> <i>{{ item.change.document }}</i></small>
              </span>
            </label>
          </LongList>
          <p v-if="rule && !rule.complete" class="hint">Once it is saved, the Changes page lists all of them.</p>
        </div>
      </template>
    </section>`,
};

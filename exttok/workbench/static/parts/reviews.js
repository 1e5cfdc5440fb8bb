// What an edit does: the results of the pack's tests, and the difference from the saved pack.
import { computed } from "/library/vue.js";
import { unsaved } from "../files.js";
import { following } from "../server.js";
import { build, problems, state } from "../state.js";
import { counted } from "../text.js";
import { SourceLink } from "./source-link.js";
import { FileButton } from "./text-box.js";

const PAUSE_MILLISECONDS = 250; // the tokens come first
const STATUSES = { added: "new", removed: "removed", changed: "edited", unchanged: "not edited itself" };

export const Tests = {
  components: { SourceLink },
  setup() {
    const tests = following("test", () => build.value && { build: build.value.id }, PAUSE_MILLISECONDS);
    const counts = computed(() => ({ passed: 0, failed: 0, ...tests.value?.counts }));
    return { counted, counts, problems, tests };
  },
  template: `
    <section class="card review" aria-label="Tests" :aria-busy="tests.busy">
      <header>
        <h2>Tests <small v-if="problems.length && tests.value">of the last good version</small></h2>
        <span role="status">
          <span v-if="tests.error || tests.value?.problems.length" class="badge bad">✕ Cannot run</span>
          <span v-else-if="counts.failed" class="badge bad">✕ {{ counts.failed }} of {{ counts.failed + counts.passed }} fail</span>
          <span v-else-if="counts.passed" class="badge good">✓ All {{ counts.passed }} pass</span>
          <span v-else class="muted">{{ tests.busy ? "Running…" : "None" }}</span>
        </span>
      </header>
      <p v-if="tests.error" class="item">{{ tests.error }}</p>
      <template v-else-if="tests.value">
        <p v-for="problem in tests.value.problems" class="item">
          <SourceLink :source="problem">{{ problem.file }}<template v-if="problem.line">, line {{ problem.line }}</template></SourceLink>:
          {{ problem.message }}
        </p>
        <div v-for="test in tests.value.failures" class="item">
          <p>
            <SourceLink :source="test">{{ test.file }}<template v-if="test.line">, line {{ test.line }}</template></SourceLink>:
            {{ test.message }}
          </p>
          <dl v-if="test.expected || test.found" class="readings">
            <dt>expected</dt><dd>{{ test.expected }}</dd><dt>found</dt><dd>{{ test.found }}</dd>
          </dl>
          <p v-for="culprit in test.broken_by" class="muted">Broken by <SourceLink :source="culprit" /></p>
        </div>
        <p v-if="counts.failed > tests.value.failures.length" class="item muted">
          and {{ counts.failed - tests.value.failures.length }} more
        </p>
      </template>
    </section>`,
};

export const Changes = {
  components: { FileButton, SourceLink },
  setup() {
    const request = () => ({ build: build.value.id, text: state.text, corpus: state.corpus?.text ?? "" });
    const changes = following("compare", () => (build.value && unsaved.value.length ? request() : null), PAUSE_MILLISECONDS);
    return { STATUSES, changes, counted, state };
  },
  template: `
    <section class="card review" aria-label="Changes" :aria-busy="changes.busy">
      <header>
        <h2>Changes <small>from the saved pack</small></h2>
        <span role="status">
          <span v-if="changes.error" class="badge bad">✕ Cannot compare</span>
          <span v-else-if="changes.value" class="badge">
            {{ changes.value.count || "None" }} in {{ counted(changes.value.tokens, "token") }}
          </span>
          <span v-else class="muted">{{ changes.busy ? "Comparing…" : "Nothing edited" }}</span>
        </span>
      </header>
      <p v-if="changes.error" class="item">{{ changes.error }}</p>
      <div v-for="group in changes.value?.groups" v-else class="item">
        <p><SourceLink :source="group.source" /> <span class="muted">({{ STATUSES[group.status] }})</span></p>
        <details v-for="change in group.changes" class="change">
          <summary>
            <code>{{ change.old }}</code> → <code>{{ change.new }}</code> <span class="muted">×{{ change.count }}</span>
          </summary>
          <p v-for="each in change.examples" class="muted">
            In {{ each.document }}: …{{ each.before }}<mark>{{ each.text }}</mark>{{ each.after }}…
          </p>
        </details>
        <p v-if="group.more" class="muted">and {{ group.more }} more</p>
      </div>
      <div class="item row sample">
        <span class="muted grow">On your text and {{ state.corpus?.name ?? "the pack’s examples" }}</span>
        <button v-if="state.corpus" class="quiet" @click="state.corpus = null">Put it away</button>
        <FileButton v-else @read="state.corpus = $event">Use a sample…</FileButton>
      </div>
    </section>`,
};

// The results of the pack's tests, and what `exttok check` warns of.
import { computed } from "/library/vue.js";
import { following } from "../server.js";
import { build, problems, topPack } from "../state.js";
import { counted } from "../text.js";
import { PlaceLink, SourceLink } from "./source-link.js";

const PAUSE_MILLISECONDS = 250; // the tokens come first
const CONTEXT_WORDS = 6;

// The words before, in and after the stretch where one reading differs from another.
function contrasted(reading, other) {
  const [words, others] = [reading.split(" "), other.split(" ")];
  const shorter = Math.min(words.length, others.length);
  let [head, tail] = [0, 0];
  while (head < shorter && words[head] === others[head]) head += 1;
  while (head + tail < shorter && words.at(-1 - tail) === others.at(-1 - tail)) tail += 1;
  const [start, end] = [Math.max(head - 1, 0), Math.min(words.length - tail + 1, words.length)];
  const before = start > CONTEXT_WORDS ? ["…", ...words.slice(start - CONTEXT_WORDS, start)] : words.slice(0, start);
  const after = words.length - end > CONTEXT_WORDS ? [...words.slice(end, end + CONTEXT_WORDS), "…"] : words.slice(end);
  return [before, words.slice(start, end), after].map((part) => part.join(" "));
}

const Failure = {
  components: { PlaceLink, SourceLink },
  props: ["test"],
  setup(props) {
    const readings = computed(() => {
      const { expected, found } = props.test;
      return expected || found ? { expected: contrasted(expected, found), found: contrasted(found, expected) } : {};
    });
    return { readings };
  },
  template: `
    <div class="item">
      <p>✕ <PlaceLink :place="test" />: {{ test.message }}</p>
      <dl class="readings">
        <template v-for="([before, differing, after], label) in readings">
          <dt>{{ label }}</dt><dd>{{ before }} <mark>{{ differing }}</mark> {{ after }}</dd>
        </template>
      </dl>
      <p v-if="test.kind === 'inherited'" class="hint">
        <template v-for="culprit in test.broken_by">Broken by <SourceLink :source="culprit" />. </template>
        If you mean that, add <code>overrides: [{{ test.id ?? JSON.stringify(test.text) }}]</code> to your pack.
      </p>
    </div>`,
};

export const Tests = {
  components: { Failure, PlaceLink },
  setup() {
    const request = () => build.value && { build: build.value.id };
    const tests = following("test", request, PAUSE_MILLISECONDS);
    const warnings = following("warnings", () => (topPack.value.shipped ? null : request()), 4 * PAUSE_MILLISECONDS);
    const counts = computed(() => ({ passed: 0, failed: 0, ...tests.value?.counts }));
    const advice = computed(() => (warnings.error ? [] : (warnings.value ?? [])));
    const cannotRun = computed(() => tests.error || tests.value?.problems.length);
    return { advice, cannotRun, counted, counts, problems, tests };
  },
  template: `
    <section class="card review" aria-label="Tests" :aria-busy="tests.busy">
      <header>
        <h2>Tests <small v-if="problems.length && tests.value">last good version</small></h2>
        <span v-if="advice.length" class="badge warn">⚠ {{ counted(advice.length, "warning") }}</span>
        <span role="status">
          <span v-if="cannotRun" class="badge bad">✕ Cannot run</span>
          <span v-else-if="counts.failed" class="badge bad">
            ✕ {{ counts.failed }} of {{ counts.failed + counts.passed }} fail
          </span>
          <span v-else-if="counts.passed" class="badge good">✓ All {{ counts.passed }} pass</span>
          <span v-else class="muted">{{ tests.busy ? "Running…" : "None" }}</span>
        </span>
      </header>
      <div v-if="cannotRun || counts.failed || advice.length" class="scrolling">
        <p v-if="tests.error" class="item">{{ tests.error }}</p>
        <template v-else-if="tests.value">
          <p v-for="problem in tests.value.problems" class="item">
            ✕ <PlaceLink :place="problem" />: {{ problem.message }}
          </p>
          <Failure v-for="test in tests.value.failures" :test="test" />
          <p v-if="counts.failed > tests.value.failures.length" class="item muted">
            and {{ counts.failed - tests.value.failures.length }} more
          </p>
        </template>
        <p v-for="warning in advice" class="item">⚠ <PlaceLink :place="warning" />: {{ warning.message }}</p>
      </div>
    </section>`,
};

// Answers "why did my rule not apply here?"
import { ref } from "/library/vue.js";
import { following } from "../server.js";
import { build, shownText } from "../state.js";
import { SourceLink } from "./source-link.js";

const rule = ref("");

export const RuleQuestion = {
  components: { SourceLink },
  setup() {
    const request = () => ({ build: build.value.id, text: shownText.value, rule: rule.value });
    const report = following("why", () => (build.value?.ids.includes(rule.value) ? request() : null), 150);
    return { build, report, rule };
  },
  template: `
    <div class="item asking stack tight" :aria-busy="report.busy">
      <div class="row">
        <label for="asked-rule">Expected a rule to apply?</label>
        <input id="asked-rule" v-model.trim="rule" class="grow" type="search" list="rule-ids" placeholder="Its id"
          spellcheck="false" autocomplete="off" />
        <datalist id="rule-ids"><option v-for="id in build?.ids" :value="id" /></datalist>
      </div>
      <p v-if="report.error">✕ {{ report.error }}</p>
      <div v-else-if="report.value" class="stack tight" aria-live="polite">
        <p><SourceLink :source="report.value.source" /> {{ report.value.summary }}.</p>
        <p v-for="attempt in report.value.attempts">
          {{ attempt.matched ? "✓" : "✕" }} <code>{{ attempt.text }}</code> {{ attempt.detail }}
        </p>
      </div>
    </div>`,
};

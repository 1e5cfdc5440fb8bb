// How the edited pack differs from the saved one, on a sample corpus.
import { unsaved } from "../files.js";
import { following } from "../server.js";
import { build, state } from "../state.js";
import { counted } from "../text.js";
import { SourceLink } from "./source-link.js";
import { FileButton } from "./text-box.js";

const PAUSE_MILLISECONDS = 250; // the tokens come first
const STATUSES = { added: "new", removed: "removed", changed: "edited", unchanged: "not edited itself" };

export const Changes = {
  components: { FileButton, SourceLink },
  setup() {
    const request = () => ({ build: build.value.id, text: state.text, corpus: state.corpus?.text ?? "" });
    const changes = following(
      "compare",
      () => (build.value && unsaved.value.length ? request() : null),
      PAUSE_MILLISECONDS,
    );
    return { STATUSES, changes, counted, state };
  },
  template: `
    <section class="card review" aria-label="Changes" :aria-busy="changes.busy">
      <header>
        <h2>Changes <small>since saving</small></h2>
        <span role="status">
          <span v-if="changes.error" class="badge bad">✕ Cannot compare</span>
          <span v-else-if="changes.value" class="badge">
            {{ changes.value.count || "None" }} in {{ counted(changes.value.tokens, "token") }}
          </span>
          <span v-else class="muted">{{ changes.busy ? "Comparing…" : "Nothing edited" }}</span>
        </span>
      </header>
      <div class="scrolling">
        <p v-if="changes.error" class="item">{{ changes.error }}</p>
        <div v-for="group in changes.value?.groups" v-else class="item">
          <p><SourceLink :source="group.source" /> <span class="muted">({{ STATUSES[group.status] }})</span></p>
          <details v-for="change in group.changes" class="change">
            <summary>
              <code>{{ change.old }}</code> → <code>{{ change.new }}</code>
                <span class="muted">×{{ change.count }}</span>
            </summary>
            <p v-for="each in change.examples" class="muted">
              In {{ each.document }}: …{{ each.before }}<mark>{{ each.text }}</mark>{{ each.after }}…
            </p>
          </details>
          <p v-if="group.more" class="muted">and {{ group.more }} more</p>
        </div>
        <div class="item row sample">
          <span class="muted grow">On your text and {{ state.corpus?.name ?? "the examples" }}</span>
          <button v-if="state.corpus" class="quiet" @click="state.corpus = null">Put it away</button>
          <FileButton v-else @read="state.corpus = $event">Use a sample…</FileButton>
        </div>
      </div>
    </section>`,
};

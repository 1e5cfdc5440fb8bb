// How the edited pack differs from the saved one, or from the packs that it builds on, in the corpus.
import { computed, ref, shallowRef, watch } from "/library/vue.js";
import { unsaved } from "../files.js";
import { call, following } from "../server.js";
import { build, state } from "../state.js";
import { counted } from "../text.js";
import { CorpusPicker } from "./corpus-picker.js";
import { LongList } from "./long-list.js";
import { InContext, OldAndNew } from "./readings.js";
import { SourceLink } from "./source-link.js";

const PAUSE_MILLISECONDS = 250; // the tokens come first
const STATUSES = { added: "new", removed: "removed", changed: "edited", unchanged: "not edited itself" };

const Change = {
  components: { InContext, LongList, OldAndNew },
  props: ["change", "request"],
  setup(props) {
    const [all, busy] = [shallowRef(null), ref(false)];
    watch(
      () => props.change,
      () => (all.value = null),
    );
    async function showAll() {
      const { change, request } = props;
      busy.value = true;
      const places = await call("places", request).finally(() => (busy.value = false));
      if (change === props.change) all.value = places;
    }
    return { all, busy, counted, showAll };
  },
  template: `
    <details class="change">
      <summary><OldAndNew :change="change" /> <span class="muted">×{{ change.count }}</span></summary>
      <LongList v-slot="{ item }" :items="all ?? change.examples" :first="200">
        <p><span class="muted">{{ item.document }}, line {{ item.line }}:</span> <InContext :place="item" /></p>
      </LongList>
      <p v-if="!all && change.count > change.examples.length">
        <button class="link" :disabled="busy" @click="showAll">Show all {{ counted(change.count, "place") }}</button>
      </p>
    </details>`,
};

export const Changes = {
  components: { Change, CorpusPicker, LongList, SourceLink },
  props: { against: Array, search: { default: "" } },
  setup(props) {
    const request = () => ({
      build: build.value.id,
      text: state.text,
      folder: state.corpus?.id,
      against: props.against,
    });
    const changes = following(
      "compare",
      () => (build.value && (props.against || unsaved.value.length) ? request() : null),
      PAUSE_MILLISECONDS,
    );
    // Each change keeps its numbers, by which the server finds its places.
    const groups = computed(() => {
      const sought = props.search.trim().toLowerCase();
      const fits = (group, change) => `${group.source.id} ${change.old} ${change.new}`.toLowerCase().includes(sought);
      return (changes.value?.groups ?? [])
        .map((group, number) => ({
          ...group,
          rows: group.changes
            .map((change, index) => ({ change, request: { ...changes.request, group: number, change: index } }))
            .filter(({ change }) => fits(group, change)),
        }))
        .filter(({ rows }) => rows.length);
    });
    return { STATUSES, changes, counted, groups };
  },
  template: `
    <section class="card review" aria-label="Changes" :aria-busy="changes.busy">
      <header>
        <h2>Changes <small>{{ against ? "made by your pack" : "since saving" }}</small></h2>
        <span role="status">
          <span v-if="changes.error" class="badge bad">✕ Cannot compare</span>
          <span v-else-if="changes.value" class="badge">
            {{ changes.value.count ? changes.value.count.toLocaleString("en") : "None" }}
            in {{ counted(changes.value.tokens, "token") }}
          </span>
          <span v-else class="muted">{{ changes.busy ? "Comparing…" : "Nothing edited" }}</span>
        </span>
      </header>
      <div class="scrolling">
        <CorpusPicker />
        <p v-if="changes.error" class="item">{{ changes.error }}</p>
        <div v-for="group in groups" v-else class="item" :class="{ stale: changes.busy }">
          <p>
            <SourceLink :source="group.source" />
            <span class="muted"> ({{ STATUSES[group.status] }}): {{ counted(group.count, "change") }}</span>
          </p>
          <LongList v-slot="{ item }" :items="group.rows"><Change v-bind="item" /></LongList>
        </div>
        <p v-if="changes.value?.count && !groups.length" class="empty">No change holds that text.</p>
      </div>
    </section>`,
};

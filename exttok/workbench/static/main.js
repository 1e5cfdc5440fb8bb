// The frame around the pages. Templates show all text as text: none of them uses v-html.
import { computed, createApp } from "/library/vue.js";
import { unkept } from "./corrections.js";
import { save, unsaved } from "./files.js";
import { Notices, notify } from "./notices.js";
import { ChangesPage } from "./pages/changes.js";
import { CorrectPage } from "./pages/correct.js";
import { EditPage } from "./pages/edit.js";
import { HttpPage } from "./pages/http.js";
import { NormalizePage } from "./pages/normalize.js";
import { TryPage } from "./pages/try.js";
import { ConflictDialog } from "./parts/conflict-dialog.js";
import { PackPicker } from "./parts/pack-picker.js";
import { connection } from "./server.js";
import { lookAtDisk, problems, state } from "./state.js";
import { counted } from "./text.js";

const PAGES = {
  try: { title: "Try", view: TryPage },
  correct: { title: "Correct", view: CorrectPage },
  edit: { title: "Edit", view: EditPage },
  changes: { title: "Changes", view: ChangesPage },
  normalize: { title: "Normalize", view: NormalizePage },
};
const OTHER_PAGES = { http: { view: HttpPage } };

const report = (error) => notify(error.message, { failed: true });

// Ctrl-S in a table cell saves what has been typed there too.
function saveAll() {
  document.activeElement?.dispatchEvent(new Event("commit"));
  const caution =
    problems.value.length && "The pack has a mistake, and other programs cannot load it until that is mended.";
  return save(caution).then(lookAtDisk);
}

const app = createApp({
  components: { ConflictDialog, Notices, PackPicker },
  setup() {
    const page = computed(() => new Map(Object.entries({ ...PAGES, ...OTHER_PAGES })).get(state.page) ?? PAGES.try);
    return { PAGES, connection, counted, page, saveAll, state, unsaved };
  },
  template: `
    <header class="top">
      <h1><img src="/static/icon.svg" alt="" width="24" height="24" /> exttok</h1>
      <nav aria-label="Pages">
        <a v-for="(each, name) in PAGES" :href="'#' + name" :aria-current="each === page ? 'page' : null"
          @click.prevent="state.page = name">{{ each.title }}</a>
      </nav>
      <PackPicker />
      <button class="primary save" :disabled="!unsaved.length" title="Ctrl-S" @click="saveAll">
        {{ unsaved.length ? "Save " + counted(unsaved.length, "file") : "Saved" }}
      </button>
    </header>
    <p v-if="connection.lost" class="banner bad" role="alert">
      ✕ The workbench has stopped. If you have unsaved edits, copy them from the Edit page before you close this one.
    </p>
    <Notices />
    <component :is="page.view" />
    <footer><a href="#http" @click.prevent="state.page = 'http'">For programs: HTTP</a></footer>
    <ConflictDialog />`,
});
app.config.errorHandler = (error) => {
  console.error(error);
  report(error);
};
app.mount("#app");

addEventListener("popstate", () => (state.page = location.hash.slice(1) || "try"));
addEventListener("focus", () => lookAtDisk().catch(() => {}));
addEventListener("beforeunload", (event) => (unsaved.value.length || unkept.value) && event.preventDefault());
addEventListener("keydown", (event) => {
  if ((event.ctrlKey || event.metaKey) && event.key === "s") {
    event.preventDefault();
    saveAll().catch(report);
  }
});
// A file that is dropped beside the text box would replace the page, and the edits with it.
for (const name of ["dragover", "drop"]) {
  addEventListener(name, (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
}

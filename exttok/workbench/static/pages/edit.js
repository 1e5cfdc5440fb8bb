import { computed, ref, watch } from "/library/vue.js";
import { discardEdits, files, openFile, unsaved } from "../files.js";
import { Changes } from "../parts/changes.js";
import { CodeEditor } from "../parts/code-editor.js";
import { EntryTable } from "../parts/entry-table.js";
import { FileList, openOwnList } from "../parts/file-list.js";
import { PlaceLink } from "../parts/source-link.js";
import { Tests } from "../parts/tests.js";
import { TextBox } from "../parts/text-box.js";
import { TokenCard } from "../parts/token-card.js";
import { build, extendPack, openInEditor, packNamed, problems, state, topPack } from "../state.js";
import { packOf } from "../text.js";

export const EditPage = {
  components: { Changes, CodeEditor, EntryTable, FileList, PlaceLink, Tests, TextBox, TokenCard },
  setup() {
    const place = computed(() => state.opened ?? { file: topPack.value.main });
    const file = computed(() => files.get(place.value.file));
    const readOnly = computed(() => Boolean(file.value?.refusal));
    const isShipped = computed(() => packNamed(packOf(place.value.file))?.shipped);
    const ownProblems = computed(() => problems.value.filter((problem) => problem.file === place.value.file));
    const tableOfFile = computed(() =>
      build.value?.lists.find((list) => !list.inline && list.file === place.value.file),
    );
    const [failure, extending] = [ref(null), ref(false)];
    watch(
      () => place.value.file,
      (id) => {
        failure.value = null;
        openFile(id).catch((error) => id === place.value.file && (failure.value = error.message));
      },
      { immediate: true },
    );
    async function extend() {
      const { list } = place.value;
      extending.value = true;
      await extendPack().finally(() => (extending.value = false));
      if (list) openOwnList(list.name);
    }
    async function discard() {
      const id = place.value.file;
      if (!confirm(`Drop your unsaved edits of ${id}?`)) return;
      await discardEdits(id);
      if (!files.get(id).version) state.opened = null;
    }
    function showText() {
      const { file: id, list } = place.value;
      const line = list.inline
        ? file.value.text.split("\n").findIndex((each) => each.trim().startsWith(`${list.name}:`))
        : -1;
      openInEditor({ file: id, line: line + 1 });
    }
    const explain = () => (state.page = "try");
    const actions = { discard, explain, extend, openInEditor, openOwnList, showText };
    return {
      ...actions,
      extending,
      failure,
      file,
      isShipped,
      ownProblems,
      place,
      problems,
      readOnly,
      tableOfFile,
      topPack,
      unsaved,
    };
  },
  template: `
    <main class="columns edit">
      <FileList :place="place" />
      <section class="card editor" aria-label="Editor">
        <header>
          <h2>{{ place.list?.name ?? place.file }} <small v-if="place.list">in {{ place.file }}</small></h2>
          <button v-if="unsaved.includes(place.file)" class="quiet" @click="discard">Drop edits</button>
          <button v-if="place.list && file" class="quiet" @click="showText">Show as text</button>
          <button v-else-if="tableOfFile" class="quiet" @click="openInEditor({ file: place.file, list: tableOfFile })">
            Show as a table
          </button>
        </header>
        <p v-if="topPack.shipped" class="banner">
          <span>Shipped packs are read-only. Your own pack can change anything in them.</span>
          <button class="primary" :disabled="extending" @click="extend">Extend {{ topPack.name }}</button>
        </p>
        <p v-else-if="isShipped" class="banner">
          <span>This file is read-only.
            <template v-if="!place.list">
              To replace one of its rules, write a rule with the same id in {{ topPack.name }}.
            </template>
          </span>
          <button v-if="place.list" @click="openOwnList(place.list.name)">
            Add to this list in {{ topPack.name }}
          </button>
        </p>
        <p v-else-if="readOnly" class="banner">{{ file.refusal }}</p>
        <p v-for="note in file?.notes" class="banner warn">⚠ {{ note }}</p>
        <p v-if="place.list?.description" class="hint padded about">{{ place.list.description }}</p>
        <p v-if="failure" class="banner bad" role="alert">✕ {{ failure }}</p>
        <EntryTable v-else-if="file && place.list" :key="place.file + ' ' + place.list.name" :file="file"
          :list="place.list" :problems="ownProblems" :read-only="readOnly" />
        <CodeEditor v-else-if="file" :key="place.file" :file="file" :place="place" :problems="ownProblems"
          :read-only="readOnly" />
        <ul v-if="problems.length" class="mistakes" aria-label="Mistakes">
          <li v-for="problem in problems.slice(0, 100)">
            ✕ <PlaceLink :place="problem" />: {{ problem.message }}
          </li>
        </ul>
      </section>
      <div class="column results fitted">
        <TextBox rows="2" />
        <TokenCard @open="explain" />
        <Tests />
        <Changes />
      </div>
    </main>`,
};

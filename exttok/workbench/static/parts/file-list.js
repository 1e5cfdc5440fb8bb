// The side of the Edit page: the files and word lists of each pack in the stack, the top one first.
import { computed, ref } from "/library/vue.js";
import { createFile, unsaved } from "../files.js";
import { build, openInEditor, packNamed, problems, state, topPack } from "../state.js";
import { nameOf, packOf } from "../text.js";
import { ListImport } from "./list-import.js";

const NameForm = {
  props: ["label", "hint", "pattern", "action"],
  setup(props) {
    const name = ref(null);
    async function submit() {
      await props.action(name.value.trim());
      name.value = null;
    }
    return { name, submit };
  },
  template: `
    <button v-if="name === null" class="link add" @click="name = ''">+ {{ label }}</button>
    <form v-else class="row" @submit.prevent="submit" @keydown.esc="name = null">
      <input v-model="name" :aria-label="'Name of the ' + label.toLowerCase()" :placeholder="hint"
        :title="'Such as ' + hint" :pattern="pattern" required spellcheck="false" @vue:mounted="$event.el.focus()" />
      <button>Add</button>
    </form>`,
};

export function openOwnList(name) {
  const parts = build.value?.lists.filter((list) => list.name === name) ?? [];
  const own = parts.find((list) => packOf(list.file) === topPack.value.name);
  const list = own ?? { ...parts.at(-1), name, file: topPack.value.main, inline: true, columns: [] };
  openInEditor({ file: list.file, list });
}

export const FileList = {
  components: { ListImport, NameForm },
  props: ["place"],
  setup(props) {
    const packs = computed(() => {
      const names = [topPack.value.name, ...(build.value?.packs ?? []).toReversed(), ...state.stack];
      const mentioned = [...(build.value?.files ?? []), ...unsaved.value, ...problems.value.map(({ file }) => file)];
      return [...new Set([...names, ...unsaved.value.map(packOf)])]
        .map(packNamed)
        .filter(Boolean)
        .map((pack) => ({
          ...pack,
          files: [...new Set([...pack.files, ...mentioned.filter((file) => packOf(file) === pack.name)])],
          lists: build.value?.lists.filter((list) => packOf(list.file) === pack.name) ?? [],
        }));
    });
    const isOpen = (file, list) => props.place.file === file && props.place.list?.name === list?.name;
    const hasMistake = (file) => problems.value.some((problem) => problem.file === file);
    async function addFile(name) {
      const file = `${topPack.value.name}/${name}`;
      await createFile(file);
      openInEditor({ file });
    }
    return { addFile, hasMistake, isOpen, nameOf, openInEditor, openOwnList, packOf, packs, unsaved };
  },
  template: `
    <nav class="file-list scrolling" aria-label="Files">
      <ListImport />
      <details v-for="(pack, index) in packs" :key="pack.name" :open="!index || packOf(place.file) === pack.name">
        <summary>{{ pack.name }} <small v-if="pack.shipped">read-only</small></summary>
        <h2>Files</h2>
        <button v-for="file in pack.files" :key="file" class="choice" :aria-current="isOpen(file)" :title="file"
          @click="openInEditor({ file })">
          <span>{{ nameOf(file) }}</span>
          <small v-if="hasMistake(file)" class="bad">✕ mistake</small>
          <small v-else-if="unsaved.includes(file)">● unsaved</small>
        </button>
        <NameForm v-if="!index && !pack.shipped" label="New file" hint="drugs.csv" :action="addFile" />
        <h2 v-if="pack.lists.length || !pack.shipped">Word lists</h2>
        <button v-for="list in pack.lists" :key="list.name + list.file" class="choice" :title="list.description"
          :aria-current="isOpen(list.file, list)" @click="openInEditor({ file: list.file, list })">
          <span>{{ list.name }}</span><small v-if="!list.inline">{{ list.file.split(".").at(-1) }}</small>
        </button>
        <NameForm v-if="!index && !pack.shipped" label="New word list" hint="drug-names" pattern="[A-Za-z][\\w\\-]*"
          :action="openOwnList" />
      </details>
    </nav>`,
};

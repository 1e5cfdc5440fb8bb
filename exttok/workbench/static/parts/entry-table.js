// A repository as a table. The server turns each change into an edit of the file's text.
import { computed, reactive, ref, watch } from "/library/vue.js";
import { rewrite } from "../files.js";
import { call, following } from "../server.js";
import { build } from "../state.js";
import { counted } from "../text.js";

const LAST_PAGE = 1e9;
const HEADINGS = { "can-end": "Can end" };
const MEANINGS = {
  expansion: "What an abbreviation stands for",
  tag: "Its part of speech, such as NN",
  "can-end": "yes, if this abbreviation can also end a sentence",
  split: "Where it is cut into tokens, as in can|not",
};
const HINTS = { entry: "Word or phrase", expansion: "Its meaning" };

export const EntryTable = {
  props: ["file", "list", "problems", "readOnly"],
  setup(props) {
    const { name, file, inline, columns } = props.list;
    const list = { name, file, inline, columns };
    const [search, page, fresh, adder] = [ref(""), ref(0), ref({}), ref(null)];
    const typed = reactive(new Map()); // cells whose text the table does not have yet
    const table = following("table", () => ({ list, text: props.file.text, search: search.value, page: page.value }));
    const shown = computed(() => table.value && reactive(table.value));
    watch(search, () => (page.value = 0));

    function change(row, cells) {
      const request = {
        list,
        change: { row: row?.index ?? null, entry: row?.cells.entry ?? null, cells },
        search: "",
        page: 0,
      };
      return rewrite(file, async (text) => (await call("table", { ...request, text })).text);
    }

    const keyOf = (row, column) => `${row.index} ${column}`;
    async function commit(row, column) {
      const key = keyOf(row, column);
      const value = typed.get(key);
      if (value === undefined) return;
      const before = row.cells[column];
      const changing = change(row, { [column]: value });
      typed.delete(key);
      row.cells[column] = value.trim();
      await changing.catch((error) => {
        row.cells[column] = before;
        throw error;
      });
    }
    async function add() {
      const cells = fresh.value;
      fresh.value = {};
      adder.value.querySelector("input").focus();
      await change(null, cells).catch((error) => {
        fresh.value = cells;
        throw error;
      });
      [search.value, page.value] = ["", LAST_PAGE];
    }
    const remove = (row) => change(row, null);
    const headingOf = ([column, heading]) => HEADINGS[column] ?? heading.charAt(0).toUpperCase() + heading.slice(1);
    const choicesOf = (column) => ({ type: "type-names", "can-end": "yes-or-no" })[column];
    const isWrong = (row) => props.problems.some((problem) => problem.line === row.line);
    const helpers = { HINTS, MEANINGS, choicesOf, counted, headingOf, isWrong, keyOf };
    return { ...helpers, add, adder, build, commit, fresh, page, remove, search, shown, table, typed };
  },
  template: `
    <p v-if="table.error" class="banner bad" role="alert">✕ {{ table.error }}</p>
    <template v-else-if="shown">
      <div class="row table-tools">
        <input v-model="search" type="search" aria-label="Find an entry" placeholder="Find" spellcheck="false" />
        <span class="muted grow">{{ counted(shown.total, "entry", "entries") }}</span>
        <template v-if="shown.pages > 1">
          <button class="quiet" :disabled="!shown.page" @click="page = shown.page - 1">Previous</button>
          <span class="muted">{{ shown.page + 1 }} of {{ shown.pages }}</span>
          <button class="quiet" :disabled="shown.page + 1 === shown.pages" @click="page = shown.page + 1">Next</button>
        </template>
      </div>
      <div class="scrolling" :aria-busy="table.busy">
        <table class="entries" spellcheck="false">
          <thead>
            <tr>
              <th v-for="column in shown.columns" scope="col" :data-column="column[0]" :title="MEANINGS[column[0]]">
                {{ headingOf(column) }}
              </th>
              <td v-if="!readOnly"></td>
            </tr>
          </thead>
          <tbody>
            <tr v-for="row in shown.rows" :key="row.index" :class="{ 'mistake-line': isWrong(row) }">
              <td v-for="[column, heading] in shown.columns">
                <input :value="typed.get(keyOf(row, column)) ?? row.cells[column]" :readonly="readOnly"
                  :aria-label="heading + ' of ' + row.cells.entry" :list="readOnly ? null : choicesOf(column)"
                  :placeholder="column === 'type' ? list.type : null"
                  @input="typed.set(keyOf(row, column), $event.target.value)"
                  @change="commit(row, column)" @blur="commit(row, column)" @commit="commit(row, column)" />
              </td>
              <td v-if="!readOnly">
                <button class="quiet" :aria-label="'Remove ' + row.cells.entry" title="Remove" @click="remove(row)">
                  ✕
                </button>
              </td>
            </tr>
          </tbody>
          <tfoot v-if="!readOnly">
            <tr ref="adder">
              <td v-for="[column, heading] in shown.columns">
                <input v-model="fresh[column]" :aria-label="'New ' + heading" :placeholder="HINTS[column]"
                  :list="choicesOf(column)" @keydown.enter="add" />
              </td>
              <td><button :disabled="!fresh.entry?.trim()" @click="add">Add</button></td>
            </tr>
          </tfoot>
        </table>
      </div>
      <datalist id="type-names">
        <option v-for="name in Object.keys(build?.types ?? {}).sort()" :value="name" />
      </datalist>
      <datalist id="yes-or-no"><option value="yes" /><option value="no" /></datalist>
    </template>`,
};

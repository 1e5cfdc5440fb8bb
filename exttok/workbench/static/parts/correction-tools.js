// What can be done to the selected token.
import { computed, ref } from "/library/vue.js";
import { halves, joined, lettersOf, partsParagraphs, replace, textOf } from "../corrections.js";
import { following } from "../server.js";
import { build } from "../state.js";
import { visible } from "../text.js";

const MOST_LETTERS = 300;
const NEW_TYPE = "+";

// A component of its own, so that an answer from the server does not redraw it while the user types.
const FormField = {
  props: ["form"],
  emits: ["reformed"],
  template: `
    <input :value="form" class="grow" size="8" dir="auto" spellcheck="false" autocomplete="off"
      @change="$emit('reformed', $event.target)" />`,
};

export const CorrectionTools = {
  components: { FormField },
  props: ["tokens", "index", "shown"],
  setup(props, { expose }) {
    const root = ref(null);
    const token = computed(() => props.tokens[props.index]);
    const tags = following("tags", () => build.value && { build: build.value.id, word: textOf(token.value) });
    const isJoinable = (index) =>
      index >= 0 && index + 1 < props.tokens.length && !partsParagraphs(props.tokens[index], props.tokens[index + 1]);
    const join = (index) =>
      isJoinable(index) && replace(props.tokens, index, 2, joined(props.tokens[index], props.tokens[index + 1]));
    const split = (cut) => replace(props.tokens, props.index, 1, ...halves(token.value, cut));
    const set = (changes) => replace(props.tokens, props.index, 1, { ...token.value, ...changes });
    const toggleBreak = () => isJoinable(props.index) && set({ ends: !token.value.ends, moved: !token.value.moved });
    const plainText = computed(() => textOf(token.value).replace(/\s+/g, " "));
    // An emptied field gives the token its own text back.
    function reform(field) {
      const form = (field.value = field.value.trim().replace(/\s+/g, " ") || plainText.value);
      if (form !== (props.shown.form ?? plainText.value)) set({ form });
    }
    const naming = ref(null); // the name of a new type, while it is typed
    const types = computed(() => {
      const added = props.tokens.map((each) => each.type).filter(Boolean);
      return [...new Set([...Object.keys(build.value.types), ...added])].sort();
    });
    function retype(type) {
      naming.value = type === NEW_TYPE ? "" : null;
      if (type !== NEW_TYPE) set({ type: type[0].toUpperCase() + type.slice(1) });
    }
    const letters = computed(() => lettersOf(token.value).slice(0, MOST_LETTERS));
    // A fused token, such as "zum", has a tag for each of its words: ADP+DET.
    const wordTags = computed(() => props.shown.tag?.split(/\b\+\b/) ?? [null]);
    const retag = (number, tag) => set({ tag: wordTags.value.with(number, tag).join("+") });
    function tagGroups(present) {
      const { likely = [], others = [] } = tags.value ?? {};
      const rest = [...new Set([...others, present])].filter((tag) => tag && !likely.includes(tag));
      return wordTags.value.length > 1
        ? { Tags: [...likely, ...rest].sort() }
        : { "For this word": likely, Others: rest };
    }
    function moveAmongCuts(event, step) {
      const cuts = [...root.value.querySelectorAll(".cut")];
      cuts[cuts.indexOf(event.target) + step]?.focus();
    }
    const startSplit = () => root.value.querySelector(".cut")?.focus();
    expose({ shortcuts: { j: () => join(props.index), b: toggleBreak, s: startSplit } });
    const actions = { join, moveAmongCuts, reform, retag, retype, split, toggleBreak };
    const fields = { NEW_TYPE, naming, plainText, types };
    return { ...actions, ...fields, build, isJoinable, letters, root, tagGroups, textOf, token, visible, wordTags };
  },
  template: `
    <div ref="root" class="padded stack tools">
      <div>
        <div class="letters" dir="auto" @keydown.left="moveAmongCuts($event, -1)"
          @keydown.right="moveAmongCuts($event, 1)">
          <template v-for="(letter, number) in letters">
            <span>{{ visible(letter.text) }}</span>
            <button v-if="letter.cut" class="cut" :class="{ spaced: letter.cut.after > letter.cut.before }"
              :tabindex="number ? -1 : 0" title="Split here" @click="split(letter.cut)"
              :aria-label="'Split after ' + textOf({ start: token.start, end: letter.cut.before })"></button>
          </template>
        </div>
        <p v-if="letters.length > 1" class="hint">Click between two letters to split there.</p>
      </div>
      <div class="row">
        <button :disabled="!isJoinable(index - 1)" @click="join(index - 1)">Join with previous</button>
        <button :disabled="!isJoinable(index)" @click="join(index)">Join with next</button>
        <label>
          <input type="checkbox" role="switch" :checked="token.ends" :disabled="!isJoinable(index)"
            @change="toggleBreak" />
          Ends the sentence
        </label>
      </div>
      <div class="row">
        <label for="token-type">Type</label>
        <select v-if="naming === null" id="token-type" :value="shown.type" @change="retype($event.target.value)">
          <option v-for="name in types" :key="name" :value="name">{{ name }}</option>
          <option :value="NEW_TYPE">New type…</option>
        </select>
        <form v-else class="row" @submit.prevent="retype(naming)" @keydown.esc="naming = null">
          <input id="token-type" v-model.trim="naming" size="13" required pattern="[A-Za-z][A-Za-z0-9]*"
            title="One word, such as Temperature" spellcheck="false" @vue:mounted="$event.el.focus()" />
          <button>Set</button>
        </form>
        <label for="token-form" title="What programs read in place of the text, such as patient for pt">Form</label>
        <FormField id="token-form" :key="token.start" :form="shown.form ?? plainText" @reformed="reform" />
        <template v-if="build.tagger">
          <label for="token-tag-0">Tag</label>
          <select v-for="(tag, number) in wordTags" :id="'token-tag-' + number"
            :aria-label="number ? 'Tag of word ' + (number + 1) : null" @change="retag(number, $event.target.value)">
            <optgroup v-for="(names, title) in tagGroups(tag)" :label="title">
              <option v-for="name in names" :key="name" :value="name" :selected="name === tag">{{ name }}</option>
            </optgroup>
          </select>
        </template>
      </div>
    </div>`,
};

// What can be done to the selected token.
import { computed, ref } from "/library/vue.js";
import { halves, joined, lettersOf, partsParagraphs, replace, textOf } from "../corrections.js";
import { following } from "../server.js";
import { build } from "../state.js";
import { visible } from "../text.js";

const MOST_LETTERS = 300;

export const CorrectionTools = {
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
    const actions = { join, moveAmongCuts, retag, set, split, toggleBreak };
    return { ...actions, build, isJoinable, letters, root, tagGroups, textOf, token, visible, wordTags };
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
        <select id="token-type" :value="shown.type" @change="set({ type: $event.target.value })">
          <option v-for="name in Object.keys(build.types).sort()" :value="name">{{ name }}</option>
        </select>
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

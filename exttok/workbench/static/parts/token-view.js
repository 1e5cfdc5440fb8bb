// Sentences of tokens. They are one stop for Tab, and the arrow keys move among them.
import { computed } from "/library/vue.js";
import { build } from "../state.js";
import { visible } from "../text.js";

// These have no colour, so they need no label to stand in for it.
const PLAIN = new Set(["Word", "Punctuation"]);
const CHOSEN_FAMILIES = new Set(["Abbreviation", "Contraction", "Acronym"]);

function familyOf(type) {
  const lineage = build.value?.types[type] ?? [];
  return lineage.find((name) => CHOSEN_FAMILIES.has(name)) ?? lineage.at(-1);
}

function neighbour(list, current, key) {
  const all = [...list.querySelectorAll(".token")];
  const sentence = current.closest("li");
  return {
    ArrowLeft: all[all.indexOf(current) - 1],
    ArrowRight: all[all.indexOf(current) + 1],
    ArrowUp: sentence.previousElementSibling?.querySelector(".token"),
    ArrowDown: sentence.nextElementSibling?.querySelector(".token"),
    Home: all[0],
    End: all.at(-1),
  }[key];
}

const titlesOf = (section) => (section ? [...titlesOf(section.parent), section.title].filter(Boolean) : []);

export const TokenView = {
  props: ["sentences", "selected", "labels"],
  emits: ["select", "open"],
  setup(props, { emit }) {
    const holds = (token) => props.selected !== null && token.start <= props.selected && props.selected < token.end;
    const tabStop = computed(() => {
      const tokens = props.sentences.flatMap((sentence) => sentence.tokens);
      return tokens.find(holds) ?? tokens[0];
    });
    const labelOf = (token) => (props.labels || token.retyped || !PLAIN.has(familyOf(token.type)) ? token.type : "");
    const isChanged = (token) => token.form && token.form !== token.text.replace(/\s+/g, " ");
    function sectionFrom(index) {
      const { section } = props.sentences[index];
      if (!section || section.start === props.sentences[index - 1]?.section?.start) return null;
      return { titles: titlesOf(section).join(" › "), kind: section.kind ?? "no kind" };
    }
    function move(event) {
      const next = neighbour(event.currentTarget, event.target, event.key);
      if (!next) return;
      event.preventDefault();
      next.focus();
      emit("select", Number(next.dataset.start));
    }
    return { familyOf, holds, isChanged, labelOf, move, sectionFrom, tabStop, visible };
  },
  template: `
    <ol class="sentences" aria-label="Sentences" @keydown="move">
      <li v-for="(sentence, index) in sentences" dir="auto">
        <p v-if="sectionFrom(index)" class="section-name">
          <bdi>{{ sectionFrom(index).titles }}</bdi> <span class="badge">{{ sectionFrom(index).kind }}</span>
        </p>
        <button v-for="token in sentence.tokens" class="token" :class="{ corrected: token.corrected }"
          :data-family="familyOf(token.type)"
          :title="token.type" :aria-pressed="holds(token)" :tabindex="token === tabStop ? 0 : -1"
          :data-start="token.start" @click="$emit('select', token.start), $emit('open')">
          <span class="word">
            <span>{{ visible(token.text) }}</span><bdi v-if="isChanged(token)" class="form"> → {{ token.form }}</bdi>
          </span>
          <b v-if="token.tag" class="tag">{{ token.tag }}</b>
          <span class="label">{{ labelOf(token) }}</span>
        </button>
      </li>
    </ol>`,
};

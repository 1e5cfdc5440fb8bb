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

const attributesOf = (token) => Object.entries(token.attributes ?? {}).map(([name, value]) => `${name}: ${value}`);
const titleOf = ({ parent, title }) => [parent && titleOf(parent), title].filter(Boolean).join(" › ");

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
    function move(event) {
      const next = neighbour(event.currentTarget, event.target, event.key);
      if (!next) return;
      event.preventDefault();
      next.focus();
      emit("select", Number(next.dataset.start));
    }
    // Where a subsection ends, its parent is named again.
    const startsSection = (number) =>
      props.sentences[number].section?.start !== props.sentences[number - 1]?.section?.start;
    return { attributesOf, familyOf, holds, isChanged, labelOf, move, startsSection, tabStop, titleOf, visible };
  },
  template: `
    <ol class="sentences" aria-label="Sentences" @keydown="move">
      <li v-for="(sentence, number) in sentences" dir="auto" :class="{ headed: startsSection(number) }">
        <p v-if="startsSection(number)" class="section-name">
          <template v-if="sentence.section">
            <bdi>{{ titleOf(sentence.section) }}</bdi> {{ sentence.section.kind ?? "a section of no kind" }}
          </template>
          <template v-else>outside any section</template>
        </p>
        <button v-for="token in sentence.tokens" class="token" :class="{ corrected: token.corrected }"
          :data-family="familyOf(token.type)"
          :title="[token.type, ...attributesOf(token)].join('\\n')"
          :aria-pressed="holds(token)" :tabindex="token === tabStop ? 0 : -1"
          :data-start="token.start" @click="$emit('select', token.start), $emit('open')">
          <span class="word">
            <span>{{ visible(token.text) }}</span><bdi v-if="isChanged(token)" class="form"> → {{ token.form }}</bdi>
          </span>
          <b v-if="token.tag" class="tag">{{ token.tag }}</b>
          <span class="label">{{ labelOf(token) }}</span>
          <span v-for="attribute in attributesOf(token).slice(0, 2)" class="attribute">{{ attribute }}</span>
        </button>
      </li>
    </ol>`,
};

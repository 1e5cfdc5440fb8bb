// Why the selected token came out as it did.
import { computed, ref, watchEffect } from "/library/vue.js";
import { switchOff } from "../edits.js";
import { following } from "../server.js";
import { build, isUpToDate, shownText, state, topPack } from "../state.js";
import { packOf, visible } from "../text.js";
import { RuleQuestion } from "./rule-question.js";
import { PlaceLink, SourceLink } from "./source-link.js";

const KINDS = { rule: "the rule", transducer: "the pattern", repository: "the word list" };

const SwitchOff = {
  props: ["source"],
  setup(props) {
    const busy = ref(false);
    async function act() {
      busy.value = true;
      await switchOff(props.source.id).finally(() => (busy.value = false));
    }
    // A list of one's own is emptied in its table instead.
    const isOwnList = () => props.source.kind === "repository" && packOf(props.source.file) === topPack.value.name;
    const isOffered = computed(() => props.source.file && (topPack.value.shipped || !isOwnList()));
    return { act, busy, isOffered, isUpToDate };
  },
  template: `
    <button v-if="isOffered" class="quiet" :disabled="busy || !isUpToDate" :aria-label="'Switch off ' + source.id"
      @click="act">{{ busy ? "Switching off…" : "Switch off" }}</button>`,
};

const Lattice = {
  props: ["svg"],
  setup(props) {
    const holder = ref(null);
    watchEffect(() => {
      const image = new DOMParser().parseFromString(props.svg, "image/svg+xml").documentElement;
      image.setAttribute("aria-label", "A drawing of the readings");
      image.style.minWidth = `${image.getAttribute("width") * 0.85}px`;
      holder.value?.replaceChildren(image);
    });
    return { holder };
  },
  template: `<div ref="holder" class="lattice" tabindex="0" role="group" aria-label="All readings"></div>`,
};

const Reading = {
  props: ["words"],
  setup: () => ({ visible }),
  template: `
    <span class="reading">
      <bdi v-for="word in words">{{ visible(word.form ?? word.text) }}</bdi><i v-if="!words.length">nothing</i>
    </span>`,
};

export const Explanation = {
  components: { Lattice, PlaceLink, Reading, RuleQuestion, SourceLink, SwitchOff },
  setup() {
    const isWanted = () => build.value && state.selected !== null;
    const request = () =>
      isWanted() ? { build: build.value.id, text: shownText.value, offset: state.selected } : null;
    const answer = following("explain", request, 60);
    const why = computed(() => answer.value);
    const lineage = computed(() => build.value?.types[why.value.token.type]?.slice(1) ?? []);
    return { KINDS, answer, lineage, state, visible, why };
  },
  template: `
    <section class="card explanation" aria-label="Explanation" :aria-busy="answer.busy">
      <header>
        <h2>Why this token?</h2>
        <button v-if="why" class="quiet" @click="state.page = 'correct'">Correct it</button>
      </header>
      <p v-if="answer.error" class="banner bad">✕ {{ answer.error }}</p>
      <div v-else-if="why" class="scrolling padded stack" aria-live="polite">
        <div>
          <p class="headword"><bdi>{{ visible(why.token.text) }}</bdi></p>
          <p>
            <b>{{ why.token.type }}</b><span v-if="lineage.length" class="muted">, a kind of {{ lineage[0] }}</span>
          </p>
          <p v-if="why.token.form !== why.token.text"><span class="muted">Form:</span> {{ why.token.form }}</p>
          <p v-if="why.token.expansion"><span class="muted">Stands for:</span> {{ why.token.expansion }}</p>
          <p v-for="(value, name) in why.token.attributes"><span class="muted">{{ name }}:</span> {{ value }}</p>
        </div>
        <p v-if="why.token.source.file">
          Made by {{ KINDS[why.token.source.kind] }} <b>{{ why.token.source.id }}</b>
          <SwitchOff :source="why.token.source" /><br />
          <PlaceLink :place="why.token.source">Open </PlaceLink>
        </p>
        <p v-else-if="why.token.source.id === 'fallback'">
          No pattern or word list matches here, so one character is a token.
        </p>
        <p v-else>Made by <b>{{ why.token.source.id }}</b>, not by a rule.</p>
        <p v-if="why.section">
          In the section <b>{{ why.section.title }}</b> ({{ why.section.kind ?? "of no kind" }}), found by
          <SourceLink :source="why.section.source" />
        </p>
        <div v-if="why.steps.length">
          <h3>Changes by rules</h3>
          <p v-for="step in why.steps" class="item">
            <Reading :words="step.before" /> {{ step.maybe ? "might become"
              : "became" }} <Reading :words="step.after" />
            <template v-if="step.after.length === 1"> ({{ step.after[0].type }})</template>
            by <SourceLink :source="step.source" />
            <SwitchOff v-if="step.source.id !== why.token.source.id" :source="step.source" />
          </p>
        </div>
        <div v-if="why.lost.length">
          <h3>Readings that lost</h3>
          <p v-for="lost in why.lost" class="item">
            <Reading :words="lost.tokens" /> by <SourceLink :source="lost.source" />:
            <span class="muted">{{ lost.detail }}</span>
          </p>
        </div>
        <div v-for="boundary in why.boundaries">
          <h3>{{ boundary.breaks ? "The sentence ends here" : "The sentence goes on" }}</h3>
          <p v-if="boundary.layout">{{ boundary.layout }}</p>
          <p v-if="boundary.heading">
            It ends because {{ boundary.heading }}.
            <template v-if="boundary.source.file">See <SourceLink :source="boundary.source" />.</template>
          </p>
          <p v-else-if="!boundary.source.file">
            {{ boundary.breaks ? "The paragraph ends." : "No rule lets a sentence end here." }}
          </p>
          <p v-else-if="boundary.probability !== null">
            The rule <SourceLink :source="boundary.source" /> left it open, and the model puts the chance of an end at
            {{ (100 * boundary.probability).toFixed(1) }}%. <SwitchOff :source="boundary.source" />
          </p>
          <p v-else>
            The rule <SourceLink :source="boundary.source" /> says so<template v-for="other in boundary.overruled">,
            and overrules <SourceLink :source="other" /></template>. <SwitchOff :source="boundary.source" />
          </p>
        </div>
        <details>
          <summary><b>All readings</b> <small>Solid: the chosen one. Dashed: the others.</small></summary>
          <Lattice :svg="why.lattice" />
        </details>
      </div>
      <p v-else class="empty">
        Click a token to see the rule that made it.<br />Or reach the tokens with <kbd>Tab</kbd> and move with
        <kbd>←</kbd> <kbd>→</kbd>.
      </p>
      <RuleQuestion />
    </section>`,
};

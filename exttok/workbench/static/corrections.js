// The user's corrections of the text's tokens. They outlive a change of page or pack, and belong to one text.
import { computed, ref, shallowRef } from "/library/vue.js";
import { shownText, state } from "./state.js";

const history = shallowRef({ text: null, versions: [] });
const versions = computed(() => (history.value.text === shownText.value ? history.value.versions : []));
const letters = computed(() => Array.from(shownText.value));

export const corrected = computed(() => versions.value.at(-1) ?? null);
export const textOf = ({ start, end }) => letters.value.slice(start, end).join("");

export const unkept = ref(false); // the last correction has been neither exported nor added to the pack
export const ofEarlierText = computed(() => !corrected.value && history.value.versions.length > 0);
export const restoreText = () => (state.text = history.value.whole);

function keep(kept) {
  history.value = { text: shownText.value, whole: state.text, versions: kept };
  unkept.value = kept.length > 0;
}
export const undo = () => keep(versions.value.slice(0, -1));
export const replace = (tokens, index, count, ...others) =>
  keep([...versions.value, tokens.toSpliced(index, count, ...others)]);

export function fromSentences(sentences) {
  return sentences.flatMap(({ tokens }) =>
    tokens.map(({ start, end }, index) => ({ start, end, ends: index + 1 === tokens.length })),
  );
}

// Whether the user changed something that a rule decides, which a tag is not.
export const teaches = (token) => Boolean(token.touched || token.moved || token.type || token.form);
const overlap = (one, other) => one.start < other.end && other.start < one.end;

// What the user has not corrected follows the pack, which a saved rule may have changed since.
export function overlaid(found, tokens) {
  const own = tokens.filter((token) => teaches(token) || token.tag);
  const fresh = found.filter((token) => !own.some((each) => overlap(each, token)));
  const crossed = found.filter((token) => own.some((each) => overlap(each, token)));
  const remnants = tokens.filter(
    (token) =>
      !own.includes(token) &&
      crossed.some((each) => overlap(each, token)) &&
      !fresh.some((each) => overlap(each, token)),
  );
  return [...own, ...fresh, ...remnants].sort((one, other) => one.start - other.start);
}

export function joined(left, right) {
  return { start: left.start, end: right.end, ends: right.ends, moved: right.moved, touched: true };
}

export function halves(token, { before, after }) {
  return [
    { start: token.start, end: before, ends: false, touched: true },
    { start: after, end: token.end, ends: token.ends, moved: token.moved, touched: true },
  ];
}

// A letter with its accents, each with the cut that could follow it. A cut at a space leaves the space out.
export function lettersOf(token) {
  const found = [];
  let offset = token.start;
  for (const { segment } of new Intl.Segmenter().segment(textOf(token))) {
    const end = offset + Array.from(segment).length;
    if (segment.trim()) found.push({ text: segment, start: offset, end });
    offset = end;
  }
  return found.map(({ text, end }, index) => ({
    text,
    cut: index + 1 < found.length ? { before: end, after: found[index + 1].start } : null,
  }));
}

// No rule looks across a blank line, so no correction may.
export const partsParagraphs = (left, right) =>
  /\n[^\S\n]*\n|\u2029/.test(textOf({ start: left.end, end: right.start }));

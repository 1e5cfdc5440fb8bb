// A change, written as examples are, and a place in a text.
export const OldAndNew = {
  props: ["change"],
  template: `<span><code>{{ change.old }}</code> → <code>{{ change.new }}</code></span>`,
};

// A line break often explains a change, so it is shown.
const inOneLine = (text) => text.replace(/\s*\n\s*/g, " ↵ ");

export const InContext = {
  props: ["place"],
  setup: () => ({ inOneLine }),
  template: `
    <bdi>…{{ inOneLine(place.before) }}<mark>{{ inOneLine(place.text) }}</mark>{{ inOneLine(place.after) }}…</bdi>`,
};

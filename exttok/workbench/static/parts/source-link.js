// Links into the editor.
import { openInEditor } from "../state.js";

const open = ({ file, line, column }) => openInEditor({ file, line, column });
const where = ({ file, line }) => (line ? `${file}, line ${line}` : file);

export const PlaceLink = {
  props: ["place"],
  setup: () => ({ open, where }),
  template: `<button class="link" @click="open(place)"><slot />{{ where(place) }}</button>`,
};

// A rule, pattern or list by its id. What is built in is written nowhere.
export const SourceLink = {
  props: ["source"],
  setup: () => ({ open, where }),
  template: `
    <button v-if="source.file" class="link" :title="where(source)" @click="open(source)">{{ source.id }}</button>
    <span v-else>{{ source.id }}</span>`,
};

// A rule, pattern, list or line of a file, as a link to where it is written.
import { openInEditor } from "../state.js";

export const SourceLink = {
  props: ["source"],
  setup: () => ({ openInEditor }),
  template: `
    <button v-if="source.file" class="link" :title="'Open ' + source.file"
      @click="openInEditor({ file: source.file, line: source.line })"><slot>{{ source.id }}</slot></button>
    <span v-else><slot>{{ source.id }}</slot></span>`,
};

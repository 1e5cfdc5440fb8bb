// A button that asks for files. Its attributes, such as `multiple`, go to the hidden field.
import { ref } from "/library/vue.js";
import { workspace } from "../state.js";

export function checkSize(file) {
  const limit = workspace.value.limits.upload;
  if (file.size > limit) throw new Error(`${file.name} is larger than the limit of ${limit / 1e6} MB.`);
}

export const FileButton = {
  inheritAttrs: false,
  props: { look: { default: "quiet" } },
  emits: ["chosen"],
  setup(_, { emit }) {
    const input = ref(null);
    function changed() {
      const files = [...input.value.files];
      input.value.value = "";
      if (files.length) emit("chosen", files);
    }
    return { changed, input };
  },
  template: `
    <span>
      <button :class="look" @click="input.click()"><slot /></button>
      <input ref="input" v-bind="$attrs" type="file" hidden @change="changed" />
    </span>`,
};

// A button that unfolds a panel. Escape, or the focus going elsewhere, folds it.
import { ref } from "/library/vue.js";

export const Unfolding = {
  props: ["label"],
  setup() {
    const root = ref(null);
    function close() {
      root.value.open = false;
      root.value.firstElementChild.focus();
    }
    function left(event) {
      if (!root.value.contains(event.relatedTarget)) root.value.open = false;
    }
    return { close, left, root };
  },
  template: `
    <details ref="root" class="menu" @keydown.esc="close" @focusout="left">
      <summary class="button">{{ label }}</summary>
      <div class="panel" tabindex="-1"><slot :close="close" /></div>
    </details>`,
};

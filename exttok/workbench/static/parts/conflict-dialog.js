// Shown when saving was refused because the file changed on disk.
import { ref, watch } from "/library/vue.js";
import { conflict, discardEdits, files } from "../files.js";
import { lookAtDisk } from "../state.js";
import { download } from "../text.js";

export const ConflictDialog = {
  setup() {
    const dialog = ref(null);
    watch(conflict, (file) => (file ? dialog.value.showModal() : dialog.value.close()), { flush: "post" });
    const keepCopy = () => download(conflict.value.split("/").at(-1), files.get(conflict.value).text);
    const takeTheirs = () => discardEdits(conflict.value).then(lookAtDisk);
    return { conflict, dialog, keepCopy, takeTheirs };
  },
  template: `
    <dialog ref="dialog" aria-labelledby="conflict-title" @close="conflict = null">
      <h2 id="conflict-title">Nothing was saved</h2>
      <p>Someone, or another program, has changed <b>{{ conflict }}</b> since you opened it.
        Saving now would wipe out that change.</p>
      <div class="row">
        <button class="primary" @click="conflict = null">Keep editing</button>
        <button @click="keepCopy">Download my version</button>
        <button @click="takeTheirs">Drop my edits and load theirs</button>
      </div>
    </dialog>`,
};

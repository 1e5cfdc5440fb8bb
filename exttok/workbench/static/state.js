// What all pages share: the text, the chosen packs, and the last version of them that compiled.
import { computed, reactive, shallowRef, watch } from "/library/vue.js";
import { drafts, refreshFiles } from "./files.js";
import { notify } from "./notices.js";
import { call, connection, following } from "./server.js";

const SAMPLE = "The pt. took 500mg t.i.d. for 7-10 days. E. coli didn't grow, but IL-2 rose by 4.5% (Fig. 2).";

const address = new URL(location);
export const workspace = shallowRef(await call("workspace"));
export const packNamed = (name) => workspace.value.packs.find((pack) => pack.name === name);
const remembered = address.searchParams.getAll("pack").filter(packNamed);
const served = workspace.value.corpus;

export const state = reactive({
  page: location.hash.slice(1) || "try",
  stack: remembered.length ? remembered : workspace.value.stack,
  text: SAMPLE,
  corpus: served && { ...served, name: served.id }, // the texts on which changes are tried: { id, name, texts, notes }
  view: { multi: true, expand: false, tag: false, labels: false },
  selected: null, // the offset of the token that is explained
  opened: null, // in the editor: { file, line } or { file, list }
  visits: 0,
});

// The one that edits go into: the last of the user's own, if the stack has any.
export const topPack = computed(() => {
  const packs = state.stack.map(packNamed);
  return packs.findLast((pack) => !pack.shipped) ?? packs.at(-1);
});

// The server counts code points, and JavaScript counts UTF-16 units.
export const shownText = computed(() => {
  const most = workspace.value.limits.shown;
  const head = Array.from(state.text.slice(0, 2 * most + 2).toWellFormed());
  if (head.length <= most) return head.join("");
  const cut = head.slice(0, most).join("");
  const lastSpace = cut.search(/\s\S{0,100}$/);
  return lastSpace > 0 ? cut.slice(0, lastSpace) : cut;
});

export const compiled = following(
  "compile",
  () => ({ packs: state.stack, drafts: drafts.value, visit: state.visits }),
  120,
);
export const problems = computed(() => compiled.value?.problems ?? []);
export const isUpToDate = computed(
  () => !problems.value.length && JSON.stringify(compiled.request?.drafts) === JSON.stringify(drafts.value),
);
export const build = shallowRef(null);
let lastGood = null;
connection.restoreBuild = () => call("compile", lastGood);

watch(
  () => compiled.value,
  (answer) => {
    if (answer.build) [build.value, lastGood] = [answer.build, compiled.request];
    else if (String(lastGood?.packs) !== String(compiled.request.packs)) build.value = null;
  },
);

export function viewRequest(text, view = state.view) {
  const { multi, expand, tag } = view;
  return build.value && { build: build.value.id, text, multi, expand, tag: tag && build.value.tagger };
}

export function openInEditor(place) {
  Object.assign(state, { page: "edit", opened: { ...place } });
}

// Another program may have changed the pack while this window was in the background.
export async function lookAtDisk() {
  workspace.value = await call("workspace");
  await refreshFiles();
  state.visits += 1;
}

export async function extendPack() {
  const { name, folder } = await call("extend", { packs: state.stack });
  workspace.value = await call("workspace");
  Object.assign(state, { stack: [name], opened: null });
  notify(`Your pack “${name}” is in the folder ${folder}. Another day, choose it again under Pack.`, {
    stays: true,
  });
}

export async function ownMainFile() {
  if (topPack.value.shipped) await extendPack();
  return topPack.value.main;
}

// The address keeps the page and the packs over a reload. The text is stored nowhere.
watch([() => state.page, () => state.stack], () => {
  const isNewPage = state.page !== (location.hash.slice(1) || "try");
  address.hash = state.page;
  address.searchParams.delete("pack");
  for (const name of state.stack) address.searchParams.append("pack", name);
  history[isNewPage ? "pushState" : "replaceState"](null, "", address);
});

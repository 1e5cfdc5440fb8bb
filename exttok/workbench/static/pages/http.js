import { computed, ref } from "/library/vue.js";
import { notify } from "../notices.js";
import { following, token } from "../server.js";
import { workspace } from "../state.js";

const ROUTES = { "/api/tokenize": "Sentences and tokens", "/api/normalize": "Stems for searching" };
// Not the user's text: the command is pasted into a shell, and stays in its history.
const BODY = { text: "Take 5 mg daily." };

export const HttpPage = {
  setup() {
    const route = ref("/api/tokenize");
    const answers = Object.fromEntries(Object.keys(ROUTES).map((name) => [name, following(name, () => BODY)]));
    const answer = computed(() => answers[route.value]);
    const command = computed(() =>
      [
        `curl ${location.origin}${route.value}`,
        `-H 'Authorization: Bearer ${token}'`,
        "-H 'Content-Type: application/json'",
        `-d '${JSON.stringify(BODY)}'`,
      ].join(" \\\n  "),
    );
    const copy = () => navigator.clipboard.writeText(command.value).then(() => notify("Copied."));
    return { ROUTES, answer, command, copy, limits: workspace.value.limits, route, token };
  },
  template: `
    <main class="columns">
      <div class="column">
        <section class="card" aria-label="Request">
          <header><h2>Request</h2><button class="quiet" @click="copy">Copy</button></header>
          <pre class="padded">{{ command }}</pre>
        </section>
        <section class="card token-card" aria-label="Answer">
          <header><h2>Answer</h2></header>
          <p v-if="answer.error" class="banner bad">✕ {{ answer.error }}</p>
          <pre v-else-if="answer.value" class="padded scrolling"
            tabindex="0">{{ JSON.stringify(answer.value, null, 2) }}</pre>
        </section>
      </div>
      <section class="card" aria-label="For programs">
        <header><h2>For programs</h2></header>
        <p class="padded">While the workbench runs, programs on this computer can use the saved packs.</p>
        <fieldset class="item">
          <legend>Route</legend>
          <label v-for="(hint, name) in ROUTES" class="option">
            <input v-model="route" type="radio" name="route" :value="name" />
            <span>POST {{ name }}<small>{{ hint }}</small></span>
          </label>
        </fieldset>
        <div class="item stack tight">
          <p>A text holds up to {{ limits.text.toLocaleString("en") }} characters, and a request up to
            {{ limits.request / 1e6 }} MB.</p>
          <p>The token is a password: whoever has it can also edit your pack.</p>
          <p><a :href="'/openapi.json?token=' + token" target="_blank">OpenAPI description</a></p>
        </div>
      </section>
    </main>`,
};

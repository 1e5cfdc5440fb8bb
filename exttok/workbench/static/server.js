// Calls to the server, and results that follow their inputs.
import { shallowReactive, watch } from "/library/vue.js";

export const token = new URLSearchParams(location.search).get("token");
export const connection = shallowReactive({ lost: false, restoreBuild: async () => {} });

const EXPIRED = 410;
const UNAUTHORIZED = 401;

export async function send(path, body, signal) {
  const isFile = body instanceof Blob;
  const response = await fetch(path, {
    method: "POST",
    headers: {
      Authorization: `Bearer ${token}`,
      "Content-Type": isFile ? "application/octet-stream" : "application/json",
    },
    body: isFile ? body : JSON.stringify(body ?? {}),
    signal,
  }).catch((error) => {
    if (signal?.aborted || isFile) throw error;
    connection.lost = true;
    throw new Error("The workbench is no longer running.");
  });
  connection.lost = response.status === UNAUTHORIZED;
  if (response.ok) return response.json();
  const details = await response.json().catch(() => ({ error: "exttok has a fault; its terminal shows the details." }));
  throw Object.assign(new Error(details.error), { status: response.status, file: details.file });
}

export async function call(route, body, signal) {
  const path = route.startsWith("/") ? route : `/page/${route}`;
  try {
    return await send(path, body, signal);
  } catch (error) {
    if (error.status !== EXPIRED) throw error;
    await connection.restoreBuild();
    return send(path, body, signal);
  }
}

// Asks again whenever `request()` changes; null asks nothing. After an error, the last answer stays.
export function following(route, request, delay = 0) {
  const result = shallowReactive({ value: null, request: null, error: null, busy: false });
  watch(
    () => JSON.stringify(request() ?? null),
    (json, _, onCleanup) => {
      const body = JSON.parse(json);
      if (!body) return Object.assign(result, { value: null, request: null, error: null, busy: false });
      const stale = new AbortController();
      const timer = setTimeout(async () => {
        const outcome = await call(route, body, stale.signal).then(
          (value) => ({ value, request: body, error: null }),
          (error) => ({ error: error.message }),
        );
        if (!stale.signal.aborted) Object.assign(result, outcome, { busy: false });
      }, delay);
      result.busy = true;
      onCleanup(() => {
        clearTimeout(timer);
        stale.abort();
      });
    },
    { immediate: true },
  );
  return result;
}

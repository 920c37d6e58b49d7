// Requests to the server, and the settings that it wrote into the page.

export const settings = document.getElementById('settings').dataset;

// post gives the response, or throws an error whose message is meant for the student.
export async function post(route, body, { signal, query = {} } = {}) {
  const parameters = new URLSearchParams([...new URLSearchParams(settings.query), ...Object.entries(query)]);
  const response = await fetch(`${route}?${parameters}`, {
    method: 'POST',
    body: body instanceof Blob ? body : JSON.stringify(body),
    signal,
  }).catch(() => null);
  if (response?.ok) return response;
  // A proxy's own error page is no JSON.
  const refusal = await response?.json().catch(() => null);
  throw new Error(refusal?.error ?? settings.offline);
}

export function notice(text, look = 'warning') {
  return Object.assign(document.createElement('p'), { className: `finding ${look}`, textContent: text });
}

// An Output shows the reply to the latest of its requests.
export class Output {
  #latest;

  constructor(element) {
    this.element = element;
  }

  cancel() {
    this.#latest?.abort();
    this.element.removeAttribute('aria-busy');
  }

  clear() {
    this.cancel();
    this.element.replaceChildren();
  }

  // ask gives the reply, or nothing if the request failed or is out of date.
  async ask(route, question) {
    this.cancel();
    const { signal } = (this.#latest = new AbortController());
    this.element.setAttribute('aria-busy', 'true');
    try {
      const reply = await (await post(route, question, { signal })).json();
      if (signal.aborted) return undefined;
      this.element.innerHTML = reply.html; // the server has escaped all that people wrote
      return reply;
    } catch (error) {
      if (!signal.aborted) this.element.replaceChildren(notice(error.message));
      return undefined;
    } finally {
      if (!signal.aborted) this.element.removeAttribute('aria-busy');
    }
  }
}

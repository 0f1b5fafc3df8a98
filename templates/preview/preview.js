// Waits for each new build, and replaces only what differs, so that the reader keeps their place.
"use strict";

function update(shown, fresh) {
  const [old, next] = [[...shown.childNodes], [...fresh.childNodes]];
  while (old.length && next.length && old.at(-1).isEqualNode(next.at(-1))) {
    old.pop();
    next.pop();
  }
  const end = old.length ? old.at(-1).nextSibling : shown.firstChild;
  next.forEach((node, index) => {
    const was = old[index];
    if (!was) shown.insertBefore(node, end);
    else if (was.isEqualNode(node)) return;
    else if (isHolder(was) && was.cloneNode().isEqualNode(node.cloneNode())) update(was, node);
    else was.replaceWith(node);
  });
  old.slice(next.length).forEach((node) => node.remove());
}

// Setting an attribute, even to its own value, restyles the whole report.
function copy(name, from, to) {
  if (to[name] !== from[name]) to[name] = from[name];
}

function isHolder(node) {
  return ["MAIN", "DIV", "NAV"].includes(node.nodeName);
}

async function follow() {
  for (;;) {
    const status = document.getElementById("preview");
    try {
      const answer = await fetch(`/?after=${status.dataset.version}`);
      if (!answer.ok) throw new Error(answer.statusText);
      if (answer.status === 204) continue;
      const fresh = new DOMParser().parseFromString(await answer.text(), "text/html");
      copy("lang", fresh.documentElement, document.documentElement);
      copy("className", fresh.body, document.body);
      update(document.head, fresh.head);
      update(document.body, fresh.body);
    } catch {
      status.querySelector(".stopped").hidden = false;
      await new Promise((resume) => setTimeout(resume, 1000));
    }
  }
}

addEventListener("DOMContentLoaded", follow);

// The behaviour of Bootstrap's widgets: `data-toggle` and `data-dismiss` in the markup, and the
// `opa-WIDGET-COMMAND` events that the library's modules send. It works on elements added later too.
(() => {
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const create = (className) => Object.assign(document.createElement("div"), { className });
  const announce = (element, name) => element.dispatchEvent(new Event(name));

  function targetsOf(control) {
    const selector = control.dataset.target ?? control.getAttribute("href")?.replace(/^[^#]*/, "");
    if (!selector || selector === "#") return [];
    const named = selector.startsWith("#") && document.getElementById(selector.slice(1));
    return named ? [named] : all(selector);
  }

  /** Each open dialog, with its backdrop and the element that had the focus before it. */
  const openModals = new Map();
  const modal = {
    show(dialog) {
      if (openModals.has(dialog)) return;
      const backdrop = create("modal-backdrop in");
      if (dialog.dataset.backdrop !== "static") backdrop.addEventListener("click", () => modal.hide(dialog));
      if (dialog.dataset.backdrop !== "false") dialog.before(backdrop);
      openModals.set(dialog, { backdrop, opener: document.activeElement });
      dialog.classList.add("in");
      dialog.style.display = "block";
      (dialog.querySelector(".modal-body :is(input, textarea, select)") ?? dialog).focus();
      announce(dialog, "shown");
    },
    hide(dialog) {
      const { backdrop, opener } = openModals.get(dialog) ?? {};
      openModals.delete(dialog);
      dialog.classList.remove("in");
      dialog.style.display = "none";
      backdrop?.remove();
      opener?.focus();
      announce(dialog, "hidden");
    },
    toggle: (dialog) => modal[openModals.has(dialog) ? "hide" : "show"](dialog),
  };

  function closeDropdowns(except) {
    for (const control of all('.open > [data-toggle="dropdown"]')) {
      if (control === except) continue;
      control.parentElement.classList.remove("open");
      control.setAttribute("aria-expanded", "false");
    }
  }
  const dropdown = {
    toggle: (control) => control.setAttribute("aria-expanded", control.parentElement.classList.toggle("open")),
  };

  const alert = { close: (element) => (element.closest(".alert, .alert-message") ?? element).remove() };

  const collapse = {
    show: (panel) => panel.classList.contains("in") || collapse.toggle(panel),
    hide: (panel) => panel.classList.contains("in") && collapse.toggle(panel),
    toggle(panel) {
      panel.classList.add("collapse");
      panel.style.height = panel.classList.toggle("in") ? "auto" : "";
    },
  };

  function activateAmongSiblings(element) {
    for (const sibling of element.parentElement.children) {
      sibling.classList.toggle("active", sibling === element);
      if (sibling.classList.contains("fade")) sibling.classList.toggle("in", sibling === element);
    }
  }
  const tab = { show: (link) => [link.parentElement, ...targetsOf(link)].forEach(activateAmongSiblings) };

  const restingContent = new WeakMap();
  const button = {
    toggle(element) {
      if (element.closest('[data-toggle="buttons-radio"]')) activateAmongSiblings(element);
      else element.classList.toggle("active");
    },
    loading(element) {
      if (!restingContent.has(element)) restingContent.set(element, [...element.childNodes]);
      element.textContent = element.dataset.loadingText ?? "Loading…";
      element.disabled = true;
    },
    reset(element) {
      if (restingContent.has(element)) element.replaceChildren(...restingContent.get(element));
      restingContent.delete(element);
      element.disabled = false;
    },
  };

  function placeBeside(tip, owner, side) {
    const { offsetLeft: x, offsetTop: y, offsetWidth: width, offsetHeight: height } = owner;
    const left = { left: x - tip.offsetWidth, right: x + width }[side] ?? x + (width - tip.offsetWidth) / 2;
    const top = { top: y - tip.offsetHeight, bottom: y + height }[side] ?? y + (height - tip.offsetHeight) / 2;
    Object.assign(tip.style, { left: `${left}px`, top: `${top}px` });
  }

  /** A tooltip or a popover. `partsOf` gives the class and the text of each of its parts. */
  function tipWidget(kind, partsOf) {
    const shown = new WeakMap();
    const bindings = new WeakMap();
    const widget = {
      init(owner) {
        widget.destroy(owner);
        const binding = new AbortController();
        bindings.set(owner, binding);
        const events = {
          hover: { mouseenter: "show", mouseleave: "hide" },
          focus: { focus: "show", blur: "hide" },
          click: { click: "toggle" },
        }[owner.dataset.trigger];
        for (const [name, command] of Object.entries(events ?? {})) {
          owner.addEventListener(name, () => widget[command](owner), { signal: binding.signal });
        }
      },
      show(owner) {
        widget.hide(owner);
        if (owner.title) owner.dataset.title = owner.title;
        owner.removeAttribute("title");
        const side = owner.dataset.placement ?? "top";
        const tip = create(`${kind} in ${side}`);
        tip.style.display = "block";
        for (const [className, text = ""] of partsOf(owner.dataset)) {
          tip.appendChild(create(className))[owner.dataset.html === "true" ? "innerHTML" : "textContent"] = text;
        }
        owner.after(tip);
        placeBeside(tip, owner, side);
        shown.set(owner, tip);
      },
      hide: (owner) => shown.get(owner)?.remove(),
      toggle: (owner) => widget[shown.get(owner)?.isConnected ? "hide" : "show"](owner),
      destroy(owner) {
        widget.hide(owner);
        bindings.get(owner)?.abort();
      },
    };
    return widget;
  }
  const tooltip = tipWidget("tooltip", ({ title }) => [["tooltip-arrow"], ["tooltip-inner", title]]);
  const popover = tipWidget("popover", ({ title, content }) => [
    ["arrow"],
    ["popover-title", title],
    ["popover-content", content],
  ]);

  for (const [name, widget] of Object.entries({ modal, dropdown, alert, collapse, tab, button, tooltip, popover })) {
    for (const [command, run] of Object.entries(widget)) {
      document.addEventListener(`opa-${name}-${command}`, (event) => run(event.target));
    }
  }

  const toggles = {
    modal: (control) => targetsOf(control).forEach(modal.toggle),
    dropdown: dropdown.toggle,
    collapse(control) {
      const panels = targetsOf(control);
      const others = control.dataset.parent ? all(`${control.dataset.parent} .collapse.in`) : [];
      others.filter((panel) => !panels.includes(panel)).forEach(collapse.hide);
      panels.forEach(collapse.toggle);
    },
    tab: tab.show,
    pill: tab.show,
    button: button.toggle,
  };

  document.addEventListener("click", (event) => {
    // In Bootstrap 3 the dialog's own element covers the backdrop.
    const isBeside = event.target.matches?.('.modal:not([data-backdrop="static"]):has(> .modal-dialog)');
    if (isBeside) modal.hide(event.target);
    const control = event.target.closest?.("[data-toggle], [data-dismiss], [data-toggle^=buttons] > .btn");
    closeDropdowns(control);
    if (!control || control.matches(".disabled")) return;
    const { toggle = "button", dismiss } = control.dataset;
    if (dismiss === "alert") alert.close(control);
    else if (dismiss === "modal" && control.closest(".modal")) modal.hide(control.closest(".modal"));
    else if (!dismiss && Object.hasOwn(toggles, toggle)) toggles[toggle](control);
    else return;
    event.preventDefault();
  });

  document.addEventListener("keydown", (event) => {
    if (event.key !== "Escape") return;
    closeDropdowns();
    const dialog = [...openModals.keys()].at(-1);
    if (dialog && dialog.dataset.keyboard !== "false") modal.hide(dialog);
  });
})();

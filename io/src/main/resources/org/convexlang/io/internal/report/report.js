// Shows one property at a time, and lets the arrow keys move through the table.
const links = [...document.querySelectorAll('.verdicts a')];

function show(id) {
  const chosen = links.find(link => link.hash === '#' + id) || links[0];
  for (const link of links) {
    document.getElementById(link.hash.slice(1)).hidden = link !== chosen;
    if (link === chosen) {
      link.setAttribute('aria-current', 'true');
    } else {
      link.removeAttribute('aria-current');
    }
  }
}

for (const link of links) {
  link.addEventListener('click', event => {
    // Following the link would scroll the table away and take the focus with it.
    event.preventDefault();
    history.replaceState(null, '', link.hash);
    show(link.hash.slice(1));
  });
  link.addEventListener('keydown', event => {
    const step = {ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0]}[event.key];
    if (step && !event.altKey && !event.ctrlKey && !event.metaKey) {
      const cell = link.parentElement;
      const row = cell.closest('table').rows[cell.parentElement.rowIndex + step[0]];
      const next = row?.cells[cell.cellIndex + step[1]]?.querySelector('a');
      event.preventDefault();
      next?.focus();
      next?.click();
    }
  });
}

addEventListener('hashchange', () => show(location.hash.slice(1)));
show(location.hash.slice(1) || document.querySelector('main').dataset.chosen);

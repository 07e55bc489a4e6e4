// A click on a column's title sorts by it, a second reverses the order, and a third restores the report's own.
const months = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const collator = new Intl.Collator('en', {numeric: true});

function numberIn(text) {
  const [, bound, sign, digits] = /^([<>]?)([+−-]?)\$?(\d[\d,]*\.?\d*)\s?(%|MWh?)?[*†]*$/
    .exec(text.replace(/^at (least|most) | to .*$/g, '')) ?? [];
  // "<0.1" lies between zero and 0.1.
  return digits ? digits.replaceAll(',', '') * (bound ? 0.5 : 1) * (/[−-]/.test(sign) ? -1 : 1) : null;
}

function dateIn(text) {
  const [, name, day = 1, year = 2000, hour = 0, minute = 0] =
    /^([A-Z][a-z]{2})[a-z]*(?: (\d\d?)\b)?,?(?: (\d{4}))?,?(?: (\d\d):(\d\d))?/.exec(text) ?? [];
  return months.includes(name) && /\d/.test(text) ? Date.UTC(year, months.indexOf(name), day, hour, minute) : null;
}

// What is unknown comes last in either direction.
function sorted(rows, column, sign) {
  // A dash is a heat table's zero. In any other table it stands for what is unknown.
  const dash = rows[0].closest('.heat') ? '0' : '';
  const texts = rows.map(row => row.cells[column]?.textContent.trim().replace(/^–[*†]*$/, dash) ?? '');
  const known = texts.filter(text => !/^(|n\/a|unknown|·)$/.test(text));
  const isRight = rows[0].cells[column]?.classList.contains('right');
  const read = [numberIn, dateIn].find(parse => known.filter(text => parse(text) !== null).length > known.length / 2)
    ?? (isRight ? numberIn : text => (known.includes(text) ? text : null));
  const compare = (a, b) => (typeof a === 'string' ? collator.compare(a, b) : a - b);
  return rows.map((row, index) => ({row, key: read(texts[index])}))
    .sort((a, b) => (a.key === null || b.key === null ? (a.key === null) - (b.key === null) : sign * compare(a.key, b.key)))
    .map(entry => entry.row);
}

for (const table of all('main table')) {
  const body = table.tBodies[0];
  // Bold rows at the foot are totals, and stay there.
  const rows = [...body.rows].slice(0, [...body.rows].findLastIndex(row => !row.cells[0].querySelector('strong')) + 1);
  const titles = rows.length > 1 ? all('th[scope=col]', table) : [];
  for (const title of titles) {
    const orders = title.matches('.right, .center') ? ['descending', 'ascending'] : ['ascending', 'descending'];
    const button = make('button', {type: 'button', class: 'sort'}, ...title.childNodes);
    // Chromium prints no button in the headings that it repeats on later pages.
    title.append(button, make('span', {class: 'printed'}, button.textContent));
    button.addEventListener('click', () => {
      const order = orders[orders.indexOf(title.getAttribute('aria-sort')) + 1];
      titles.forEach(other => other.removeAttribute('aria-sort'));
      fill(title, order ? {'aria-sort': order} : {});
      body.prepend(...(order ? sorted(rows, title.cellIndex, order === 'ascending' ? 1 : -1) : rows));
    });
  }
}

// A table that is too wide says so, and blurs each number that its edge or its column of names cuts through.
function showOverflow(scroller, cue) {
  const edge = scroller.getBoundingClientRect().right;
  const names = scroller.querySelector('tbody th')?.getBoundingClientRect().right;
  const range = document.createRange();
  const isCut = cell => {
    range.selectNodeContents(cell);
    const {left, right} = range.getBoundingClientRect();
    return [names, edge].some(line => left < line - 0.5 && right > line + 0.5);
  };
  const fits = scroller.scrollWidth <= scroller.clientWidth;
  const cut = fits ? [] : all('td.right, td.center, .heat tbody td', scroller).filter(isCut);
  all('.cut', scroller).forEach(cell => cell.classList.remove('cut'));
  cut.forEach(cell => cell.classList.add('cut'));
  cue.hidden = fits;
}

for (const scroller of all('.scroll')) {
  const cue = make('p', {class: 'small cue', hidden: ''}, '← Scroll sideways for more columns →');
  const update = () => showOverflow(scroller, cue);
  scroller.before(cue);
  scroller.addEventListener('scroll', update, {passive: true});
  // The table itself changes size when the typeface arrives, or a row is marked in bold.
  const observer = new ResizeObserver(update);
  [scroller, scroller.querySelector('table')].forEach(element => observer.observe(element));
}

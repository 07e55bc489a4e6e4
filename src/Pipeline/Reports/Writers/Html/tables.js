// A click on a column's title sorts by it, a second reverses the order, and a third restores the report's own.
const months = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const collator = new Intl.Collator('en', {numeric: true});

function numberIn(text) {
  const [, bound, sign, digits] = /^([<>]?)([+−-]?)\$?(\d[\d,]*\.?\d*)\s?(%|MWh?)?[*†]*$/
    .exec(text.replace(/^at (least|most) | to .*$/g, '')) ?? [];
  // A dash is a heat table's zero, and "<0.1" lies between zero and 0.1.
  return /^–[*†]*$/.test(text) ? 0
    : digits ? digits.replaceAll(',', '') * (bound ? 0.5 : 1) * (/[−-]/.test(sign) ? -1 : 1)
    : null;
}

function dateIn(text) {
  const [, name, day = 1, year = 2000, hour = 0, minute = 0] =
    /^([A-Z][a-z]{2})[a-z]*(?: (\d\d?)\b)?,?(?: (\d{4}))?,?(?: (\d\d):(\d\d))?/.exec(text) ?? [];
  return months.includes(name) && /\d/.test(text) ? Date.UTC(year, months.indexOf(name), day, hour, minute) : null;
}

// What is unknown comes last in either direction.
function sorted(rows, column, sign) {
  const texts = rows.map(row => row.cells[column]?.textContent.trim() ?? '');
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
    title.append(button);
    button.addEventListener('click', () => {
      const order = orders[orders.indexOf(title.getAttribute('aria-sort')) + 1];
      titles.forEach(other => other.removeAttribute('aria-sort'));
      fill(title, order ? {'aria-sort': order} : {});
      body.prepend(...(order ? sorted(rows, title.cellIndex, order === 'ascending' ? 1 : -1) : rows));
    });
  }
}

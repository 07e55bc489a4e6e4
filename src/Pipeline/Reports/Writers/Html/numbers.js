// A number in the text opens its definition, its row of a result and the command that traces it to the raw data.
const sources = data('sources');
const dialog = make('dialog', {'aria-labelledby': 'dialog-title'});
document.body.append(dialog);

// Neither the second half of a double click nor a drag that ends outside is meant to close it.
let pressed;
const closeOn = event => event.detail < 2 && dialog.close();
dialog.addEventListener('pointerdown', event => (pressed = event.target));
dialog.addEventListener('click', event => event.target === dialog && pressed === dialog && closeOn(event));

// The folder that this page was opened from, if every shell takes its name between double quotes.
function reportFolder() {
  // URLSearchParams decodes what it can, where decodeURIComponent would throw at a stray percent sign.
  const path = new URLSearchParams(`path=${location.pathname.replace(/[+&]/g, encodeURIComponent)}`).get('path')
    .replace(/\/[^/]*$/, '').replace(/^\/(?=[A-Za-z]:)/, '');
  const folder = location.host ? `//${location.host}${path}` : path;
  return location.protocol === 'file:' && /^[\p{L}\p{N} _./:,()+~'-]+$/u.test(folder) ? folder : 'FOLDER';
}

function explain(title, option, ...parts) {
  const words = ['dotnet cake', '--target=Explain', `--report="${reportFolder()}"`, option];
  const command = make('code', {}, ...words.flatMap(word => [' ', make('span', {}, word)]).slice(1));
  const [copy, close] = ['Copy', 'Close'].map(text => make('button', {type: 'button'}, text));
  close.addEventListener('click', closeOn);
  copy.addEventListener('click', async () => {
    getSelection().selectAllChildren(command);
    await navigator.clipboard?.writeText(command.textContent).then(() => copy.replaceChildren('Copied'), () => {});
  });
  dialog.replaceChildren(make('div', {},
    close, make('h2', {id: 'dialog-title'}, title), ...parts,
    make('h3', {}, 'Trace it to the raw data'),
    make('p', {class: 'command'}, command, copy),
    make('p', {class: 'small'}, '--report is the whole output folder. Add --data if the raw files are not in the usual '
      + 'place. With the installed tool, write rse-reports for dotnet cake.')));
  dialog.showModal();
}

function explainNumber(text, {id, table, column, meaning, unit, row}) {
  const {isPublic, definition, columns} = sources.tables[table];
  const cells = columns.map((title, index) => make('tr', title === column ? {class: 'chosen'} : {},
    make('th', {scope: 'row'}, title), make('td', {}, row[index] || 'unknown')));
  explain(text, `--number=${id}`,
    make('p', {class: 'meaning'}, meaning, unit && unit !== 'count' ? ` Unit: ${unit}.` : ''),
    make('h3', {}, isPublic ? `Its row in results/${table}.csv` : `Its row in the working table ${table}`),
    make('p', {class: 'small'}, definition),
    make('div', {class: 'row', tabindex: 0}, make('table', {}, make('tbody', {}, ...cells))));
  const [list, chosen] = ['.row', '.chosen'].map(selector => dialog.querySelector(selector));
  list.scrollTop = chosen.offsetTop - list.clientHeight / 2;
}

// A real button could not break across lines.
for (const number of all('[data-number]').filter(span => sources.numbers[span.dataset.number - 1])) {
  fill(number, {role: 'button', tabindex: 0, 'aria-haspopup': 'dialog'});
  number.addEventListener('click', () => explainNumber(number.textContent, sources.numbers[number.dataset.number - 1]));
  number.addEventListener('keydown', event => {
    if (event.key === 'Enter' || event.key === ' ') {
      event.preventDefault();
      number.click();
    }
  });
}

for (const figure of all('figure')) {
  const label = figure.querySelector('b').textContent.slice(0, -1);
  const button = make('button', {type: 'button', class: 'link', 'aria-label': `Explain ${label}`}, 'Explain');
  button.addEventListener('click', () => explain(label, `--figure=${label.toLowerCase().replace(' ', '')}`));
  figure.querySelector('a[download]').after(' ', button);
}

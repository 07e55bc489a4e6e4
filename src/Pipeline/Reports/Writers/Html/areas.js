// Choosing an area marks it in the text, the tables and the charts.
const areas = data('areas');

// The longest name first, so that "Basin" is not found within "Basin East".
const escaped = areas.toSorted((a, b) => b.length - a.length).map(name => name.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&'));
const anyArea = new RegExp(`(?<![\\p{L}\\p{N}])(${escaped.join('|')})(?![\\p{L}\\p{N}])`, 'u');

function textNodes(root) {
  const [walker, nodes] = [document.createTreeWalker(root, NodeFilter.SHOW_TEXT), []];
  while (walker.nextNode()) {
    nodes.push(walker.currentNode);
  }
  return nodes.filter(node => !node.parentElement.closest('.chart'));
}

function choose(area) {
  const main = document.querySelector('main');
  const isName = (piece, index) => index % 2 === 1 && piece === area;
  const isChosen = text => text.split(anyArea).some(isName);
  all('mark', main).forEach(mark => mark.replaceWith(...mark.childNodes));
  main.normalize();
  for (const node of textNodes(main).filter(text => isChosen(text.data))) {
    node.replaceWith(...node.data.split(anyArea)
      .map((piece, index) => (isName(piece, index) ? make('mark', {}, piece) : piece)));
  }
  all('tbody tr', main).forEach(row => row.classList.toggle('chosen', row.querySelector('mark') !== null));
  charts.forEach(chart => chart.highlight(isChosen));
}

if (areas.length > 1) {
  const options = areas.map(name => make('option', {value: name}, name));
  // After Back, a browser would restore the choice and not the marks.
  const picker = make('select', {autocomplete: 'off'}, make('option', {value: ''}, 'None'), ...options);
  picker.addEventListener('change', () => choose(picker.value));
  document.querySelector('.bar').append(make('label', {class: 'picker'}, 'Highlight an area ', picker));
}
